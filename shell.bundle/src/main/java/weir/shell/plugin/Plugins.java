package weir.shell.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import weir.api.BadInputException;
import weir.engine.catalog.PolicyCatalog;
import weir.model.input.Spelling;
import weir.sim.PolicyInfo;

/**
 * The plug-ins of this framework. Thread-safe: changes are made one at a time, and a file that is
 * refused changes nothing.
 */
@Component(service = Plugins.class, immediate = true)
public final class Plugins {
  private final BundleContext context;
  private final PolicyCatalog catalog;
  private final ServiceComponentRuntime components;
  private final Inventory inventory;
  private final ReentrantLock turn = new ReentrantLock();
  private @Nullable Loader loader;

  @Activate
  public Plugins(
      BundleContext context,
      @Reference Inventory inventory,
      @Reference PolicyCatalog catalog,
      @Reference ServiceComponentRuntime components) {
    this.context = context;
    this.catalog = catalog;
    this.components = components;
    this.inventory = inventory;
  }

  /**
   * Loads jars and Java files, each as a new version of any plug-in from that file or of its name.
   * The results also tell of other plug-ins that have come back, now that a library or a service is
   * there.
   */
  public List<LoadResult> load(List<Path> files) throws InterruptedException {
    if (files.isEmpty() && inventory.plugins().isEmpty() && inventory.refusals().isEmpty()) {
      return List.of();
    }
    List<Path> wanted = files.stream().map(Plugins::absolute).distinct().toList();
    return inTurn(
        loader -> {
          Map<Path, LoadResult> outcomes = new LinkedHashMap<>();
          Consumer<LoadResult> note = outcome -> outcomes.put(outcome.file(), outcome);
          loader.revive().forEach(note);
          for (Path file : wanted) {
            note.accept(loader.load(file));
          }
          loader.revive().forEach(note);
          outcomes
              .values()
              .removeIf(outcome -> !outcome.loaded() && !wanted.contains(outcome.file()));
          return List.copyOf(outcomes.values());
        });
  }

  /** The files that the plug-ins came from. */
  public List<Path> files() {
    return inventory.files();
  }

  /** Unloads what came from a file, if anything did, and says so. */
  public List<String> remove(Path file) throws InterruptedException {
    return inTurn(
        loader -> {
          loader.forget(absolute(file));
          return inventory.from(absolute(file)).stream().map(loader::unload).toList();
        });
  }

  /** Unloads the plug-in with a policy, a bundle or a file of some name, and says so. */
  public String unload(String name) throws InterruptedException {
    return inTurn(
        loader -> {
          List<Bundle> named =
              inventory.plugins().stream()
                  .filter(bundle -> namesOf(bundle).contains(name))
                  .toList();
          if (named.size() > 1) {
            throw new BadInputException(
                "'%s' stands for several plug-ins: %s. Give a policy's name or the whole path."
                    .formatted(
                        name,
                        named.stream().map(inventory::label).collect(Collectors.joining(", "))));
          }
          return named.isEmpty() ? forgetRefusal(name) : loader.unload(named.get(0));
        });
  }

  /** Why files were refused, and what is wrong with third parties' bundles. */
  public List<Problem> problems() throws InterruptedException {
    return inTurn(Loader::problems);
  }

  /** The file that a policy was loaded from. */
  public Optional<Path> fileOf(PolicyInfo entry) {
    return Optional.ofNullable(context.getBundle(entry.bundleId())).flatMap(inventory::fileOf);
  }

  /** Whether a policy came with Weir. */
  public boolean isBuiltIn(PolicyInfo entry) {
    return inventory.isRuntime(entry.bundle());
  }

  private String forgetRefusal(String name) {
    for (Path file : loader().refusedFiles()) {
      if (namesOf(file).contains(name)) {
        loader().forget(file);
        return "Forgot " + Problem.show(file) + ", which had been refused.";
      }
    }
    Optional<PolicyInfo> builtIn = catalog.find(name);
    if (builtIn.isPresent() || inventory.isRuntime(name)) {
      throw new BadInputException("'" + name + "' is part of Weir. Only plug-ins can be unloaded.");
    }
    List<String> known =
        inventory.plugins().stream().flatMap(bundle -> namesOf(bundle).stream().limit(1)).toList();
    throw new BadInputException(
        "No plug-in is called '"
            + name
            + "'. "
            + (known.isEmpty() ? "None is loaded." : Spelling.suggest(name, known)));
  }

  private List<String> namesOf(Bundle bundle) {
    List<String> names = new ArrayList<>(loader().policiesOf(bundle));
    names.add(Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation()));
    inventory.fileOf(bundle).map(Plugins::namesOf).ifPresent(names::addAll);
    return names;
  }

  private static List<String> namesOf(Path file) {
    return List.of(
        Problem.show(file),
        "./" + Problem.show(file),
        file.toString(),
        String.valueOf(file.getFileName()));
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private <T> T inTurn(Function<Loader, T> change) throws InterruptedException {
    turn.lockInterruptibly();
    try {
      return change.apply(loader());
    } finally {
      turn.unlock();
    }
  }

  /** Made on first use, so that a start without plug-ins loads none of its classes. */
  private Loader loader() {
    if (loader == null) {
      loader = new Loader(context, inventory, catalog, components);
    }
    return loader;
  }
}
