package weir.shell.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import weir.api.BadInputException;
import weir.command.CommandFailure;
import weir.model.extension.ExtensionPoint;
import weir.model.input.Hashes;
import weir.plugin.LoadResult;
import weir.plugin.LoadResult.Kind;
import weir.plugin.PluginProblem;
import weir.shell.plugin.Inventory.Refusal;
import weir.shell.plugin.diagnosis.Diagnosis;
import weir.shell.plugin.install.Installer;
import weir.shell.plugin.jar.PluginJar;
import weir.sim.Catalog;
import weir.sim.ExtensionInfo;

/** Loads and unloads one file at a time, and brings back those that had to wait. */
final class Loader {
  private final Inventory inventory;
  private final Catalog catalog;
  private final PluginReader reader;
  private final Diagnosis diagnosis;
  private final Installer installer;
  private final Map<Path, Refusal> refusals;
  private Set<String> supply;

  Loader(
      BundleContext context,
      Inventory inventory,
      Catalog catalog,
      ServiceComponentRuntime components) {
    this.inventory = inventory;
    this.catalog = catalog;
    refusals = inventory.refusals();
    supply = inventory.supply();
    reader = new PluginReader(context, inventory);
    // Java files that were loaded before a restart need their locations served again.
    inventory.files().forEach(reader::locationOf);
    diagnosis = new Diagnosis(context, catalog, components);
    installer = new Installer(context, diagnosis, inventory::isPlugin);
  }

  LoadResult load(Path file) {
    return load(file, inventory.plugins().stream().map(Bundle::getBundleId).toList());
  }

  private LoadResult load(Path file, List<Long> replaceable) {
    byte[] bytes;
    try {
      bytes = PluginReader.bytesOf(file);
    } catch (BadInputException unreadable) {
      return new LoadResult(Kind.REFUSED, file, String.valueOf(unreadable.getMessage()));
    }
    try {
      LoadResult outcome = install(file, reader.jarOf(file, bytes), replaceable);
      refusals.remove(file);
      return outcome;
    } catch (BadInputException refused) {
      return refuse(file, bytes, replaceable, String.valueOf(refused.getMessage()));
    } catch (OutOfMemoryError full) {
      return refuse(
          file, bytes, replaceable, "Java ran out of memory. Close a run, and load it again");
    }
  }

  private LoadResult refuse(Path file, byte[] bytes, List<Long> replaceable, String reason) {
    PluginProblem problem = problem(Inventory.show(file), reason);
    refusals.put(file, new Refusal(problem, Hashes.sha256(bytes), replaceable));
    return new LoadResult(Kind.REFUSED, file, "Cannot load " + withSurvivor(file, problem));
  }

  /** If a library or a service has come, tries again all that may have lacked it. */
  List<LoadResult> revive() {
    List<LoadResult> outcomes = new ArrayList<>();
    while (supplyHasGrown()) {
      for (Bundle bundle : inventory.plugins()) {
        if (installer.restart(bundle)) {
          String message =
              "Started " + contentOf(bundle) + " from " + inventory.label(bundle) + " again.";
          inventory
              .fileOf(bundle)
              .ifPresent(
                  file ->
                      outcomes.add(
                          new LoadResult(
                              Kind.LOADED, file, extensionsOf(bundle), List.of(), message)));
        }
      }
      new TreeMap<>(refusals)
          .forEach(
              (file, refusal) -> {
                if (holds(file, refusal.sha256())) {
                  outcomes.add(load(file, refusal.replaceable()));
                }
              });
    }
    return outcomes;
  }

  private boolean supplyHasGrown() {
    Set<String> before = supply;
    supply = inventory.supply();
    return !before.containsAll(supply);
  }

  /** Whether a file is unchanged. An edited one is not retried: nobody asked to load that. */
  private static boolean holds(Path file, String sha256) {
    try {
      return sha256.equals(Hashes.sha256(PluginReader.bytesOf(file)));
    } catch (BadInputException gone) {
      return false;
    }
  }

  private LoadResult install(Path file, PluginJar jar, List<Long> replaceable) {
    if (inventory.isRuntime(jar.symbolicName())) {
      throw new BadInputException(
          "the bundle "
              + jar.symbolicName()
              + " is part of Weir itself. A plug-in needs a name of its own");
    }
    List<Bundle> leaving = inventory.replacedBy(file, jar);
    if (!leaving.stream().allMatch(old -> replaceable.contains(old.getBundleId()))) {
      throw new BadInputException(
          "another file has brought the same bundle since. To replace that, load it again");
    }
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
                Inventory.show(file),
                unchanged ? "unchanged" : "version " + jar.version(),
                superseded.stream()
                    .map(other -> ", in place of " + Inventory.show(other))
                    .collect(Collectors.joining()));
    return new LoadResult(Kind.LOADED, file, extensionsOf(bundle), superseded, message);
  }

  private boolean isRunning(Bundle bundle, PluginJar jar) {
    return inventory.wasLoadedFrom(bundle, jar) && diagnosis.of(bundle, List.of()).isEmpty();
  }

  LoadResult unload(Bundle bundle) {
    List<ExtensionInfo> extensions = extensionsOf(bundle);
    String content = contentOf(bundle) + " from " + inventory.label(bundle);
    Optional<Path> file = inventory.fileOf(bundle);
    if (!installer.uninstall(bundle)) {
      throw new CommandFailure(
          "Cannot unload " + content + ": its code hangs. Save your runs, and start Weir again.");
    }
    file.ifPresent(this::forget);
    return new LoadResult(
        Kind.UNLOADED,
        file.orElse(Path.of("")),
        extensions,
        List.of(),
        "Unloaded " + content + ".");
  }

  Set<Path> refusedFiles() {
    return refusals.keySet();
  }

  void forget(Path file) {
    refusals.remove(file);
  }

  List<PluginProblem> problems() {
    List<PluginProblem> problems = new ArrayList<>();
    refusals.forEach((file, refusal) -> problems.add(withSurvivor(file, refusal.problem())));
    for (Bundle bundle : inventory.plugins()) {
      diagnosis
          .of(bundle, List.of())
          .forEach(reason -> problems.add(problem(inventory.label(bundle), reason)));
    }
    return problems;
  }

  private PluginProblem withSurvivor(Path file, PluginProblem refusal) {
    String survivors =
        inventory.from(file).stream()
            .map(old -> "\nThe earlier version of " + contentOf(old) + " stays in use.")
            .collect(Collectors.joining());
    return new PluginProblem(refusal.source(), refusal.reason() + survivors);
  }

  /** Ends a clause as a sentence, unless it introduces the lines of a compiler. */
  private static PluginProblem problem(String source, String clause) {
    return new PluginProblem(
        source, clause.contains(":\n") || clause.endsWith(".") ? clause : clause + ".");
  }

  /** Those that are in use, by name. */
  List<ExtensionInfo> extensionsOf(Bundle bundle) {
    return catalog.extensions().stream()
        .filter(it -> it.bundleId() == bundle.getBundleId() && it.rejection().isEmpty())
        .sorted(Comparator.comparing(ExtensionInfo::name))
        .toList();
  }

  /** As in {@code policies 'a', 'b' and observer 'c'}. */
  private String contentOf(Bundle bundle) {
    List<ExtensionInfo> extensions = extensionsOf(bundle);
    StringJoiner content = new StringJoiner(" and ").setEmptyValue("a bundle without extensions");
    for (ExtensionPoint point : ExtensionPoint.values()) {
      String noun = point.noun();
      List<String> names =
          extensions.stream()
              .filter(it -> it.kind().equals(noun))
              .map(ExtensionInfo::name)
              .toList();
      if (!names.isEmpty()) {
        content.add(
            (names.size() == 1 ? noun : noun.replaceFirst("y$", "ie") + "s")
                + " '"
                + String.join("', '", names)
                + "'");
      }
    }
    return content.toString();
  }
}
