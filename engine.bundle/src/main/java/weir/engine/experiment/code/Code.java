package weir.engine.experiment.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import weir.api.BadInputException;
import weir.model.extension.BundleOrigin;
import weir.model.extension.ClassPath;
import weir.model.extension.Extension;
import weir.model.extension.ExtensionPoint;
import weir.model.guard.PluginFault;
import weir.model.input.Hashes;
import weir.sim.CodeVersion;

/**
 * The engine and the extensions of one experiment or run: as bundles of a framework, as jars of a
 * class path, or as the classes of objects that were offered.
 */
public final class Code {
  static final boolean IN_FRAMEWORK = inFramework();

  private final List<Extension<?>> extensions;

  public Code(Collection<? extends Extension<?>> extensions) {
    this.extensions = List.copyOf(extensions);
  }

  private static boolean inFramework() {
    try {
      return FrameworkCode.isPresent();
    } catch (NoClassDefFoundError plainClassPath) {
      return false;
    }
  }

  /** The release of Weir; 0.0.0 if its classes lie in no bundle. */
  public static String release() {
    return IN_FRAMEWORK
        ? new FrameworkCode().release()
        : ClassPath.bundleOf(Code.class).map(BundleOrigin::version).orElse("0.0.0");
  }

  /**
   * The bundles whose code makes the figures, by name. In a framework those are also the libraries
   * and services of plug-ins.
   */
  public List<CodeVersion> versions() {
    List<CodeVersion> versions = new ArrayList<>();
    Map<BundleOrigin, List<Extension<?>>> plain = new HashMap<>();
    if (IN_FRAMEWORK) {
      versions.addAll(
          new FrameworkCode().versions(extensions.stream().filter(Code::isService).toList()));
    } else {
      Stream.of(Code.class, Extension.class)
          .flatMap(type -> ClassPath.bundleOf(type).stream())
          .forEach(own -> plain.put(own, new ArrayList<>()));
    }
    extensions.stream()
        .filter(it -> !isService(it))
        .forEach(it -> plain.computeIfAbsent(it.origin(), first -> new ArrayList<>()).add(it));
    plain.forEach(
        (origin, offered) -> {
          String sha256 = origin.location() == null ? new Code(offered).build() : origin.sha256();
          versions.add(version(origin, sha256, offered, Map.of()));
        });
    versions.sort(Comparator.comparing(CodeVersion::bundle).thenComparing(CodeVersion::version));
    return versions;
  }

  private static boolean isService(Extension<?> extension) {
    return extension.origin().id() >= 0;
  }

  /** A hash of the extensions' own bundles; empty without any. */
  public String build() {
    return extensions.isEmpty()
        ? ""
        : Hashes.sha256(
            extensions.stream().map(Code::sha256).distinct().collect(Collectors.joining(" ")));
  }

  private static String sha256(Extension<?> extension) {
    if (isService(extension)) {
      return new FrameworkCode().sha256(extension);
    }
    if (extension.origin().location() != null) {
      return extension.origin().sha256();
    }
    try {
      // An object has no bundle, so the class that it is written in stands for its code.
      return Arrays.stream(extension.service().getClass().getNestHost().getNestMembers())
          .map(Code::sha256)
          .collect(Collectors.joining());
    } catch (PluginFault withdrawn) {
      return "withdrawn";
    }
  }

  private static String sha256(Class<?> type) {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in == null ? "" : Hashes.sha256(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** All that another framework needs to run the experiment, in the order of installation. */
  public List<byte[]> jars() throws IOException {
    for (Extension<?> extension : extensions) {
      if (!isService(extension)) {
        throw new BadInputException(
            BadInputException.Code.UNSUPPORTED,
            "",
            extension
                + " is no service of a framework's bundle, so it cannot be sent to a cluster. Load it as a plug-in, or run the experiment in shards.");
      }
    }
    return new FrameworkCode().jars(extensions);
  }

  static CodeVersion version(
      BundleOrigin origin,
      String sha256,
      List<Extension<?>> offered,
      Map<String, String> configuration) {
    SortedSet<String> policies = new TreeSet<>();
    SortedSet<String> others = new TreeSet<>();
    for (Extension<?> one : offered) {
      if (one.point() == ExtensionPoint.POLICY) {
        policies.add(one.name());
      } else {
        others.add(one.point().noun() + " " + one.name());
      }
    }
    return new CodeVersion(
        origin.name(),
        origin.version(),
        sha256,
        List.copyOf(policies),
        List.copyOf(others),
        configuration);
  }
}
