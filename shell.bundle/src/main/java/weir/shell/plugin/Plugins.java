package weir.shell.plugin;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import weir.api.BadInputException;
import weir.model.input.Spelling;
import weir.plugin.LoadResult;
import weir.plugin.LoadResult.Kind;
import weir.plugin.PluginManager;
import weir.plugin.PluginProblem;
import weir.shell.plugin.folder.PluginFolder;
import weir.sim.Catalog;
import weir.sim.PolicyInfo;

/** The plug-ins of this framework. */
@Component(
    service = {PluginManager.class, Plugins.class},
    immediate = true)
public final class Plugins implements PluginManager {
  private final BundleContext context;
  private final Catalog catalog;
  private final ServiceComponentRuntime components;
  private final Inventory inventory;
  private final ReentrantLock turn = new ReentrantLock();
  private final List<PluginFolder> watched = new CopyOnWriteArrayList<>();
  private @Nullable Loader loader;

  @Activate
  public Plugins(
      BundleContext context,
      @Reference Inventory inventory,
      @Reference Catalog catalog,
      @Reference ServiceComponentRuntime components) {
    this.context = context;
    this.catalog = catalog;
    this.components = components;
    this.inventory = inventory;
    if (!inventory.plugins().isEmpty()) {
      loader();
    }
  }

  @Deactivate
  void stopWatching() {
    watched.forEach(PluginFolder::close);
  }

  @Override
  public Closeable watch(Path path, Consumer<LoadResult> listener) throws InterruptedException {
    PluginFolder folder = new PluginFolder(absolute(path));
    folder.follow(this, listener);
    watched.add(folder);
    folder.watch(() -> this, listener);
    return () -> {
      watched.remove(folder);
      folder.close();
    };
  }

  @Override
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
  List<Path> files() {
    return inventory.files();
  }

  @Override
  public List<LoadResult> remove(Path file) throws InterruptedException {
    return inTurn(
        loader -> {
          loader.forget(absolute(file));
          return inventory.from(absolute(file)).stream().map(loader::unload).toList();
        });
  }

  @Override
  public LoadResult unload(String name) throws InterruptedException {
    return inTurn(
        loader -> {
          List<Bundle> named =
              inventory.plugins().stream()
                  .filter(bundle -> namesOf(bundle).contains(name))
                  .toList();
          if (named.size() > 1) {
            throw new BadInputException(
                BadInputException.Code.CONFLICT,
                "name",
                "'%s' stands for several plug-ins: %s. Give the name of a bundle or the whole path."
                    .formatted(
                        name,
                        named.stream().map(inventory::label).collect(Collectors.joining(", "))));
          }
          return named.isEmpty() ? forgetRefusal(name) : loader.unload(named.get(0));
        });
  }

  @Override
  public List<PluginProblem> problems() throws InterruptedException {
    return inTurn(Loader::problems);
  }

  /** The file that a policy was loaded from. */
  public Optional<Path> fileOf(PolicyInfo entry) {
    return Optional.ofNullable(context.getBundle(entry.bundleId())).flatMap(inventory::fileOf);
  }

  /** Whether a bundle of some name came with Weir. */
  public boolean isBuiltIn(String bundle) {
    return inventory.isRuntime(bundle);
  }

  private LoadResult forgetRefusal(String name) {
    for (Path file : loader().refusedFiles()) {
      if (namesOf(file).contains(name)) {
        loader().forget(file);
        return new LoadResult(
            Kind.UNLOADED, file, "Forgot " + Inventory.show(file) + ", which had been refused.");
      }
    }
    if (catalog.extensions().stream()
            .anyMatch(it -> it.name().equals(name) && inventory.isRuntime(it.bundle()))
        || inventory.isRuntime(name)) {
      throw new BadInputException(
          BadInputException.Code.UNSUPPORTED,
          "name",
          "'" + name + "' is part of Weir. Only plug-ins can be unloaded.");
    }
    List<String> known =
        inventory.plugins().stream().flatMap(bundle -> namesOf(bundle).stream().limit(1)).toList();
    throw new BadInputException(
        BadInputException.Code.UNKNOWN_NAME,
        "name",
        "No plug-in is called '"
            + name
            + "'. "
            + (known.isEmpty() ? "None is loaded." : Spelling.suggest(name, known)));
  }

  private List<String> namesOf(Bundle bundle) {
    List<String> names = new ArrayList<>();
    loader().extensionsOf(bundle).forEach(it -> names.add(it.name()));
    names.add(Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation()));
    inventory.fileOf(bundle).map(Plugins::namesOf).ifPresent(names::addAll);
    return names;
  }

  private static List<String> namesOf(Path file) {
    return List.of(
        Inventory.show(file),
        "./" + Inventory.show(file),
        file.toString(),
        String.valueOf(file.getFileName()));
  }

  static Path absolute(Path file) {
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
