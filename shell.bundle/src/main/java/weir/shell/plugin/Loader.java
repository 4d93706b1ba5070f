package weir.shell.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicyEntry;
import weir.model.input.BadInputException;
import weir.shell.command.CommandFailure;
import weir.shell.plugin.diagnosis.Diagnosis;
import weir.shell.plugin.install.Installer;
import weir.shell.plugin.jar.PluginJar;

/** Loads and unloads one file at a time, and remembers the files that it had to refuse. */
final class Loader {
  private final Inventory inventory;
  private final PolicyCatalog catalog;
  private final PluginReader reader;
  private final Diagnosis diagnosis;
  private final Installer installer;
  private final Map<Path, Problem> refusals = new ConcurrentSkipListMap<>();

  Loader(
      BundleContext context,
      Inventory inventory,
      PolicyCatalog catalog,
      ServiceComponentRuntime components) {
    this.inventory = inventory;
    this.catalog = catalog;
    reader = new PluginReader(context, inventory);
    diagnosis = new Diagnosis(context, catalog, components);
    installer = new Installer(context, diagnosis, inventory::isPlugin);
  }

  LoadResult load(Path file) {
    byte[] bytes;
    try {
      bytes = PluginReader.bytesOf(file);
    } catch (BadInputException unreadable) {
      return LoadResult.refused(file, String.valueOf(unreadable.getMessage()));
    }
    try {
      LoadResult outcome = install(file, reader.jarOf(file, bytes));
      refusals.remove(file);
      return outcome;
    } catch (BadInputException refused) {
      Problem problem = Problem.of(Problem.show(file), String.valueOf(refused.getMessage()));
      refusals.put(file, problem);

      return LoadResult.refused(file, "Cannot load " + withSurvivor(file, problem));
    }
  }

  private LoadResult install(Path file, PluginJar jar) {
    if (inventory.isRuntime(jar.symbolicName())) {
      throw new BadInputException(
          "the bundle "
              + jar.symbolicName()
              + " is part of Weir itself. A plug-in needs a name of its own");
    }
    List<Bundle> leaving = inventory.replacedBy(file, jar);
    List<Path> superseded =
        leaving.stream()
            .flatMap(old -> inventory.fileOf(old).stream())
            .filter(other -> !other.equals(file))
            .toList();
    boolean unchanged = leaving.size() == 1 && isRunning(leaving.get(0), jar);
    Bundle bundle =
        unchanged ? leaving.get(0) : installer.install(reader.locationOf(file), jar, leaving);
    inventory.record(bundle, file, jar);
    String message =
        "%s %s from %s (%s)%s."
            .formatted(
                unchanged ? "Kept" : leaving.isEmpty() ? "Loaded" : "Updated",
                contentOf(bundle),
                Problem.show(file),
                unchanged ? "unchanged" : "version " + jar.version(),
                superseded.stream()
                    .map(other -> ", in place of " + Problem.show(other))
                    .collect(Collectors.joining()));
    return new LoadResult(file, true, policiesOf(bundle), jar.isLibrary(), superseded, message);
  }

  private boolean isRunning(Bundle bundle, PluginJar jar) {
    return inventory.jarOf(bundle).filter(old -> old.sha256().equals(jar.sha256())).isPresent()
        && diagnosis.of(bundle, List.of()).isEmpty();
  }

  /** Removes a bundle, and says so. */
  String unload(Bundle bundle) {
    String content = contentOf(bundle) + " from " + inventory.label(bundle);
    Optional<Path> file = inventory.fileOf(bundle);
    if (!installer.uninstall(bundle)) {
      throw new CommandFailure(
          "Cannot unload " + content + ": its code hangs. Save your runs, and start Weir again.");
    }
    file.ifPresent(this::forget);
    return "Unloaded " + content + ".";
  }

  Set<Path> refusedFiles() {
    return refusals.keySet();
  }

  void forget(Path file) {
    refusals.remove(file);
  }

  List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    refusals.forEach((file, problem) -> problems.add(withSurvivor(file, problem)));
    for (Bundle bundle : inventory.plugins()) {
      diagnosis
          .of(bundle, List.of())
          .forEach(reason -> problems.add(Problem.of(inventory.label(bundle), reason)));
    }
    return problems;
  }

  private Problem withSurvivor(Path file, Problem refusal) {
    String survivors =
        inventory.from(file).stream()
            .map(old -> "\nThe earlier version of " + contentOf(old) + " stays in use.")
            .collect(Collectors.joining());
    return new Problem(refusal.source(), refusal.reason() + survivors);
  }

  List<String> policiesOf(Bundle bundle) {
    return catalog.entries().stream()
        .filter(entry -> entry.bundleId() == bundle.getBundleId())
        .map(PolicyEntry::name)
        .toList();
  }

  private String contentOf(Bundle bundle) {
    List<String> names = policiesOf(bundle);
    if (names.isEmpty()) {
      return "a bundle without policies";
    }
    return (names.size() == 1 ? "policy '" : "policies '") + String.join("', '", names) + "'";
  }
}
