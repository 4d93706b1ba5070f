package weir.shell.plugin.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Puts into words what a bundle needs and nothing provides. */
final class Requirements {
  private static final String PACKAGE = PackageNamespace.PACKAGE_NAMESPACE;
  private static final Pattern PACKAGE_NAME =
      Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
  private static final Pattern LOWEST = Pattern.compile("(?<!!)\\(version>?=([^)]+)\\)");
  private static final Pattern BELOW = Pattern.compile("!\\(version>=([^)]+)\\)");
  private static final Pattern API =
      Pattern.compile("weir\\.(api|toolkit|sim|command|observer|format|value|report|plugin)");

  private final BundleContext context;

  Requirements(BundleContext context) {
    this.context = context;
  }

  List<String> unmet(Bundle bundle) {
    FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    if (revision == null) {
      return List.of();
    }
    return revision.getDeclaredRequirements(null).stream()
        .filter(need -> isMandatory(need) && wiring.findProviders(need).isEmpty())
        .map(this::explain)
        .toList();
  }

  private static boolean isMandatory(BundleRequirement need) {
    Map<String, String> directives = need.getDirectives();
    return directives.getOrDefault("resolution", "mandatory").equals("mandatory")
        && directives.getOrDefault("effective", "resolve").equals("resolve");
  }

  private String explain(BundleRequirement need) {
    String filter = need.getDirectives().getOrDefault("filter", "");
    return switch (need.getNamespace()) {
      case PACKAGE -> explainImport(find(PACKAGE_NAME, filter).orElse(filter), versions(filter));
      case ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE ->
          "it needs Java %s, and Weir runs on Java %d. Compile it with --release 17"
              .formatted(find(LOWEST, filter).orElse(filter), Runtime.version().feature());
      default ->
          "unresolved requirement: nothing provides "
              + need.getNamespace()
              + " "
              + filter
              + ". Load a bundle that does";
    };
  }

  private String explainImport(String name, String wanted) {
    List<String> offered = exportedVersions(name);
    if (API.matcher(name).matches() && !offered.isEmpty()) {
      return "wrong API version: it was built for %s%s, and this Weir has %s. Build it again with this Weir's kit (see 'scaffold')"
          .formatted(name, wanted, String.join(", ", offered));
    }
    String start = "unresolved import: it needs the package " + name + wanted;
    if (name.matches("weir\\.(model|engine|shell|policy|testkit)(\\..*)?")) {
      return start
          + ", which is not part of the API. Use only public packages, such as weir.api and weir.sim";
    }
    return start
        + (offered.isEmpty()
            ? ", which no bundle exports"
            : ", of which there is only version " + String.join(", ", offered))
        + ". Load a bundle that has it first, or put the library into the jar";
  }

  private List<String> exportedVersions(String name) {
    return Arrays.stream(context.getBundles())
        .map(bundle -> bundle.adapt(BundleRevision.class))
        .filter(Objects::nonNull)
        .flatMap(revision -> revision.getDeclaredCapabilities(PACKAGE).stream())
        .map(BundleCapability::getAttributes)
        .filter(export -> name.equals(export.get(PACKAGE)))
        .map(export -> String.valueOf(export.get(Constants.VERSION_ATTRIBUTE)))
        .distinct()
        .toList();
  }

  private static String versions(String filter) {
    return find(LOWEST, filter).map(version -> " from version " + version).orElse("")
        + find(BELOW, filter).map(version -> " to before " + version).orElse("");
  }

  private static Optional<String> find(Pattern pattern, String filter) {
    return pattern.matcher(filter).results().findFirst().map(match -> match.group(1));
  }
}
