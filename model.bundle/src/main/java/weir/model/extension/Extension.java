package weir.model.extension;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.model.guard.PluginFault;
import weir.model.guard.Watchdog;

/**
 * One registration. Its service is fetched on first use and let go when it is withdrawn, so it may
 * be kept without pinning the plug-in's classes. Thread-safe, and equal only to itself.
 *
 * @param <T> the service's interface
 */
public final class Extension<T> {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.-]*");

  private final ExtensionPoint point;
  private final long id;
  private final BundleOrigin origin;
  private final Map<String, List<String>> properties = new HashMap<>();
  private final String flaw;
  private volatile @Nullable Supplier<? extends @Nullable T> source;
  private volatile boolean current;

  /**
   * @param obstacle why it cannot be used whatever its name, as a sentence; or empty
   */
  Extension(
      ExtensionPoint point,
      long id,
      BundleOrigin origin,
      Map<String, ?> properties,
      String obstacle,
      Supplier<? extends @Nullable T> source) {
    this.point = point;
    this.id = id;
    this.origin = origin;
    this.source = source;
    properties.forEach((key, value) -> this.properties.put(key, asTexts(value)));
    flaw = NAME.matcher(name()).matches() ? obstacle : badName();
  }

  /** Other values could be of the plug-in's classes, and run its code or pin it. */
  private static List<String> asTexts(@Nullable Object value) {
    if (value instanceof String || value instanceof Boolean || value instanceof Number) {
      return List.of(value.toString());
    }
    Object several = value instanceof Object[] array ? Arrays.asList(array) : value;
    return several instanceof Collection<?> all
        ? all.stream().flatMap(each -> asTexts(each).stream()).toList()
        : List.of();
  }

  private String badName() {
    return name().isEmpty()
        ? "The %s has no name: annotate its provider with @%s(name = \"...\")."
            .formatted(point.noun(), point.annotation())
        : "'%s' cannot be %s's name: use a letter, then letters, digits, '-', '.' or '_'."
            .formatted(name(), point.withArticle());
  }

  public ExtensionPoint point() {
    return point;
  }

  /** Its {@code service.id}, or for what is no service a number above any such id. */
  public long id() {
    return id;
  }

  public BundleOrigin origin() {
    return origin;
  }

  public String name() {
    return text("name");
  }

  /** An element of its annotation, such as {@code summary}; empty if it has none. */
  public String text(String element) {
    List<String> texts = texts(element);
    return texts.size() == 1 ? texts.get(0) : "";
  }

  /** An element that is an array. */
  public List<String> texts(String element) {
    return properties.getOrDefault(point.key(element), List.of());
  }

  public boolean flag(String element) {
    return Boolean.parseBoolean(text(element));
  }

  /** An element that is a whole number; 0 if it is none. */
  public int number(String element) {
    return text(element).matches("-?\\d{1,9}") ? Integer.parseInt(text(element)) : 0;
  }

  /** Whether this is the registration that its name stands for. */
  public boolean isCurrent() {
    return current;
  }

  /**
   * The service. This may run the plug-in's constructor, so it needs a watchdog.
   *
   * @throws PluginFault if it was withdrawn or cannot be made
   */
  public T service() {
    Supplier<? extends @Nullable T> known = source;
    if (known == null) {
      throw new PluginFault("has been unloaded");
    }
    T service = known.get();
    if (service == null) {
      throw new PluginFault("could not be activated: its constructor or activate method failed");
    }
    return service;
  }

  /**
   * Calls the service under a {@link Watchdog}. A {@link BadInputException} is no fault, and
   * reaches the caller.
   *
   * @throws BrokenExtensionException if it throws anything else, gives null or overruns the limit
   */
  public <R> R call(Duration limit, Function<? super T, ? extends @Nullable R> call) {
    return guard(limit, "", () -> call.apply(service()));
  }

  /** The same for any of its code. A fault's message ends with what it was doing. */
  public <R> R guard(Duration limit, String doing, Supplier<? extends @Nullable R> call) {
    try {
      return Watchdog.<Supplier<R>>call(limit, () -> attempt(call)).get();
    } catch (PluginFault fault) {
      throw new BrokenExtensionException(this, fault, doing);
    }
  }

  private <R> Supplier<R> attempt(Supplier<? extends @Nullable R> call) {
    try {
      R result = call.get();
      if (result == null) {
        throw new PluginFault("returned null");
      }
      return () -> result;
    } catch (BadInputException refusal) {
      return () -> {
        throw refusal;
      };
    }
  }

  String flaw() {
    return flaw;
  }

  void setCurrent(boolean now) {
    current = now;
  }

  void release() {
    source = null;
  }

  /** As a sentence starts: {@code Trace format 'csv'}. */
  @Override
  public String toString() {
    return point.name().charAt(0) + point.noun().substring(1) + " '" + name() + "'";
  }
}
