package weir.model.extension;

import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import weir.api.BadInputException;
import weir.model.input.Spelling;

/**
 * The extensions on offer, by kind and name: a framework's services, the components of a class
 * path, and objects that were added. Thread-safe. It never runs a plug-in's code.
 */
public sealed class Extensions permits Whiteboard {
  /** The bundle that was installed first holds a name, so it keeps that name through an update. */
  public static final Comparator<Extension<?>> SENIORITY =
      Comparator.<Extension<?>>comparingLong(it -> it.origin().id())
          .thenComparingLong(Extension::id);

  private static final AtomicLong IDS = new AtomicLong(1L << 40);

  /** Each registration, with the object or service reference by which it is withdrawn. */
  private final Map<Extension<?>, Object> registered = new HashMap<>();

  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final Map<ExtensionPoint, SortedMap<String, Extension<?>>> holders =
      new ConcurrentHashMap<>();

  /** An empty registry outside a framework. */
  public Extensions() {}

  /**
   * Adds the components that the jars of a class path declare, but for classes that are here
   * already. It needs no OSGi class.
   */
  public Extensions addClassPath(ClassLoader loader) {
    for (ClassPath.Declared found : ClassPath.components(loader)) {
      if (keys().noneMatch(found::isFor)) {
        found.points().forEach(point -> register(found, found.as(point, IDS.incrementAndGet())));
      }
    }
    return this;
  }

  /** Whether this very object is registered. */
  @SuppressWarnings("ReferenceEquality") // Its own equals is the plug-in's code.
  public boolean has(Object service) {
    return keys().anyMatch(key -> key == service);
  }

  private Stream<Object> keys() {
    synchronized (registered) {
      return List.copyOf(registered.values()).stream();
    }
  }

  /** Offers an object with the properties of its annotation. */
  public <T> Extension<T> add(Class<T> type, T service) {
    return add(type, service, ExtensionPoint.of(type).propertiesOf(service.getClass()));
  }

  /** Offers an object with service properties. */
  public <T> Extension<T> add(Class<T> type, T service, Map<String, ?> properties) {
    Extension<T> added = ofObject(ExtensionPoint.of(type), service, properties);
    register(service, added);
    return added;
  }

  /**
   * Offers an object under a name that is free: that of its annotation or class, with a number if
   * need be. One that is on offer already stays as it is.
   */
  @SuppressWarnings("ReferenceEquality") // Its own equals is the plug-in's code.
  public <T> Extension<T> offer(Class<T> type, T service) {
    ExtensionPoint point = ExtensionPoint.of(type);
    Map<String, Object> properties = point.propertiesOf(type.cast(service).getClass());
    String own = service.getClass().getSimpleName().replaceAll("(?<=[a-z])(?=[A-Z])", "-");
    String plain = own.matches("[A-Za-z][\\w-]*") ? own : point.noun().replace(' ', '-');
    Object wanted = properties.getOrDefault(point.key("name"), plain.toLowerCase(Locale.ROOT));
    Extension<T> added;
    synchronized (registered) {
      for (Map.Entry<Extension<?>, Object> known : registered.entrySet()) {
        if (known.getValue() == service && known.getKey().point() == point) {
          return typed(known.getKey());
        }
      }
      String name = wanted.toString();
      for (int number = 2; holders(point).containsKey(name); number++) {
        name = wanted + "-" + number;
      }
      properties.put(point.key("name"), name);
      added = ofObject(point, service, properties);
      if (!added.flaw().isEmpty()) {
        throw new BadInputException(added.flaw());
      }
      registered.put(added, service);
      assignNames(point);
    }
    listeners.forEach(Runnable::run);
    return added;
  }

  private static <T> Extension<T> ofObject(
      ExtensionPoint point, T service, Map<String, ?> properties) {
    BundleOrigin origin = BundleOrigin.ofObject(service);
    return new Extension<>(point, IDS.incrementAndGet(), origin, properties, "", () -> service);
  }

  void register(Object key, Extension<?> extension) {
    synchronized (registered) {
      registered.put(extension, key);
      assignNames(extension.point());
    }
    listeners.forEach(Runnable::run);
  }

  /** Withdraws an object that was added, and returns once the listeners have let go of it. */
  @SuppressWarnings("ReferenceEquality") // Its own equals is the plug-in's code.
  public void remove(Object service) {
    List<Extension<?>> gone = new ArrayList<>();
    synchronized (registered) {
      registered.forEach(
          (extension, key) -> {
            if (key == service) {
              gone.add(extension);
            }
          });
      gone.forEach(registered::remove);
      gone.forEach(extension -> assignNames(extension.point()));
    }
    try {
      listeners.forEach(Runnable::run);
    } finally {
      gone.forEach(Extension::release);
    }
  }

  private void assignNames(ExtensionPoint point) {
    SortedMap<String, Extension<?>> next = new TreeMap<>();
    for (Extension<?> one : registered.keySet()) {
      if (one.point() == point && one.flaw().isEmpty()) {
        Extension<?> rival = next.get(one.name());
        next.put(one.name(), rival == null || SENIORITY.compare(one, rival) < 0 ? one : rival);
      }
    }
    for (Extension<?> holder : next.values()) {
      holder.setCurrent(true);
    }
    SortedMap<String, Extension<?>> before = holders(point);
    holders.put(point, next);
    for (Extension<?> old : before.values()) {
      old.setCurrent(old.equals(next.get(old.name())));
    }
  }

  private SortedMap<String, Extension<?>> holders(ExtensionPoint point) {
    return holders.getOrDefault(point, Collections.emptySortedMap());
  }

  /**
   * Calls a listener after each change, on the thread that made it, while a withdrawn extension's
   * bundle still works. {@link Extension#isCurrent} tells it what has gone.
   */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** The usable extensions of a kind, by name. */
  public <T> List<Extension<T>> all(Class<T> type) {
    return holders(ExtensionPoint.of(type)).values().stream().map(Extensions::<T>typed).toList();
  }

  public <T> Optional<Extension<T>> find(Class<T> type, String name) {
    return find(ExtensionPoint.of(type), name).map(Extensions::typed);
  }

  private Optional<Extension<?>> find(ExtensionPoint point, String name) {
    return Optional.ofNullable(holders(point).get(name));
  }

  /**
   * The extension of a name, or else a refusal with the nearest name.
   *
   * @param path where the name was given, for the refusal
   */
  public <T> Extension<T> named(Class<T> type, String name, String path) {
    return find(type, name).orElseThrow(() -> unknown(ExtensionPoint.of(type), name, path));
  }

  private BadInputException unknown(ExtensionPoint point, String name, String path) {
    String advice =
        registered().stream()
            .filter(it -> it.point() == point && !name.isEmpty() && it.name().equals(name))
            .map(Extension::flaw)
            .findFirst()
            .orElseGet(() -> Spelling.suggest(name, holders(point).keySet()));
    return new BadInputException(
        BadInputException.Code.UNKNOWN_NAME,
        path,
        "Unknown " + point.noun() + " '" + name + "'. " + advice);
  }

  @SuppressWarnings("unchecked") // Each kind has one interface.
  private static <T> Extension<T> typed(Extension<?> extension) {
    return (Extension<T>) extension;
  }

  /** All registrations of all kinds, also those that are rejected, the oldest bundle's first. */
  public List<Extension<?>> registered() {
    synchronized (registered) {
      return registered.keySet().stream().sorted(SENIORITY).toList();
    }
  }

  /** Why a registration is not used. A duplicate takes over when the name falls free. */
  public Optional<String> rejection(Extension<?> extension) {
    if (!extension.flaw().isEmpty()) {
      return Optional.of(extension.flaw());
    }
    return find(extension.point(), extension.name())
        .filter(holder -> !holder.equals(extension))
        .map(
            holder ->
                "Duplicate name: '%s' is already offered by %s. Rename one, or unload the other."
                    .formatted(holder.name(), holder.origin()));
  }

  /** Tells the framework's log service of an extension's fault. Elsewhere there is none to tell. */
  public void log(Level level, String message) {}
}
