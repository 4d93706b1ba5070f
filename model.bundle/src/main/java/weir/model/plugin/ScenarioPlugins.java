package weir.model.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.format.DataFile;
import weir.model.extension.BrokenExtensionException;
import weir.model.extension.Extension;
import weir.model.extension.ExtensionPoint;
import weir.model.extension.Extensions;
import weir.model.guard.Watchdog;
import weir.model.input.JsonAt;
import weir.model.input.SourceFile;
import weir.model.input.Spelling;

/** The plug-ins that one load of a scenario can use, and those that it did use. For one thread. */
public final class ScenarioPlugins {
  /** Formats that hung when they were shown a file, and must not hold up every other. */
  private static final Map<Extension<?>, String> STUCK =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Extensions registry;
  private final Map<Extension<?>, Object> kept;
  private final Set<Extension<?>> used = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public ScenarioPlugins(Extensions registry) {
    this(registry, new ConcurrentHashMap<>());
  }

  private ScenarioPlugins(Extensions registry, Map<Extension<?>, Object> kept) {
    this.registry = registry;
    this.kept = kept;
  }

  /** For another load, which keeps to the services in use, even if they are updated or unloaded. */
  public ScenarioPlugins again() {
    return new ScenarioPlugins(registry, kept);
  }

  public List<Extension<?>> used() {
    return List.copyOf(used);
  }

  /** Sentences on the plug-ins that were passed over. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The built-in providers, then those plug-ins whose names are not taken. */
  @SuppressWarnings("unchecked") // An extension's service is of its type.
  public <T> List<Provider<T>> all(Class<T> type, List<Provider<T>> builtIn, String... reserved) {
    Map<String, Provider<T>> all = new LinkedHashMap<>();
    builtIn.forEach(own -> all.put(own.name(), own));
    for (Extension<T> found : registry.all(type)) {
      if (List.of(reserved).contains(found.name()) || all.containsKey(found.name())) {
        warnings.add(
            "%s of %s is not used, since Weir itself has that name. Rename it."
                .formatted(found, found.origin()));
      } else {
        all.put(found.name(), new Provider<>(found.name(), found, found::service));
      }
    }
    kept.forEach(
        (old, service) -> {
          if (old.point() == ExtensionPoint.of(type)) {
            all.put(
                old.name(),
                new Provider<>(old.name(), (Extension<T>) old, () -> type.cast(service)));
          }
        });
    return List.copyOf(all.values());
  }

  /** Calls a provider for something that becomes part of the scenario. */
  public <T, R> R use(
      Provider<T> provider, Duration limit, String doing, Provider.Call<T, R> call) {
    Extension<T> extension = provider.extension();
    R result =
        provider.call(
            limit,
            doing,
            service -> {
              R made = call.apply(service);
              if (extension != null) {
                kept.putIfAbsent(extension, service);
              }
              return made;
            });
    if (extension != null) {
      used.add(extension);
    }
    return result;
  }

  /** Reads a file in one format. */
  public interface Reading<T, R> {
    R read(Provider<T> format, T service, SourceFile file) throws IOException;
  }

  /**
   * Reads a file in the format that the scenario names, or else in the first built-in one that
   * recognises it. Only what that refuses goes to a plug-in, so none changes how a file was read.
   *
   * @param formats built-in ones that recognise every file between them, and then the plug-ins
   * @param plausible whether what a built-in format made of the file is of use
   */
  public <T, R> R read(
      List<Provider<T>> formats,
      Optional<JsonAt> named,
      SourceFile file,
      BiPredicate<T, DataFile> recognizes,
      Reading<T, R> reading,
      Predicate<R> plausible) {
    if (named.isPresent()) {
      String name = named.get().text();
      List<String> names = formats.stream().map(Provider::name).toList();
      if (!names.contains(name)) {
        throw named
            .get()
            .problem(
                Code.UNKNOWN_NAME,
                "no format %s is built in or loaded. %s"
                    .formatted(Spelling.quote(name), Spelling.suggest(name, names)));
      }
      return read(formats.get(names.indexOf(name)), file, reading);
    }
    List<Provider<T>> claims = claims(formats, file, recognizes);
    String rivals = claims.stream().map(Provider::toString).collect(Collectors.joining(" and "));
    try {
      Provider<T> own =
          formats.stream()
              .filter(it -> it.extension() == null && recognizes.test(it.service().get(), file))
              .findFirst()
              .orElseThrow();
      R result = read(own, file, reading);
      if (claims.isEmpty()) {
        return result;
      } else if (plausible.test(result)) {
        warnings.add(
            "%s was read as %s, but is also recognised by %s. Say which is meant with \"format\"."
                .formatted(file.path(), own, rivals));
        return result;
      }
    } catch (BadInputException refusal) {
      if (claims.isEmpty()) {
        throw refusal;
      }
    }
    if (claims.size() > 1) {
      throw new BadInputException(
          Code.CONFLICT,
          "",
          "%s: is recognised by %s. Say which is meant with \"format\"."
              .formatted(file.path(), rivals));
    }
    return read(claims.get(0), file.afresh(), reading);
  }

  private <T, R> R read(Provider<T> format, SourceFile file, Reading<T, R> reading) {
    return use(
        format, limit(file), "while reading " + file.path(), it -> reading.read(format, it, file));
  }

  /** The plug-ins that recognise a file. One that fails is passed over. */
  public <T> List<Provider<T>> claims(
      List<Provider<T>> formats, SourceFile file, BiPredicate<T, DataFile> recognizes) {
    List<Provider<T>> claims = new ArrayList<>();
    for (Provider<T> format : formats) {
      Extension<T> extension = format.extension();
      if (extension == null || !Files.isRegularFile(file.path())) {
        continue;
      }
      try {
        if (STUCK.containsKey(extension)) {
          warnings.add(STUCK.get(extension));
        } else if (format.call(
            limit(file),
            "while looking at " + file.path(),
            it -> recognizes.test(it, file.afresh()))) {
          claims.add(format);
        }
      } catch (BadInputException noText) {
        // It asked for the text of a binary file, which is therefore not its own.
      } catch (BrokenExtensionException broken) {
        warnings.add(String.valueOf(broken.getMessage()));
        if (broken.fault().isStuck()) {
          STUCK.put(extension, String.valueOf(broken.getMessage()));
        }
      }
    }
    return claims;
  }

  private static Duration limit(SourceFile file) {
    return Watchdog.DEFAULT_LIMIT.plusSeconds(file.path().toFile().length() >> 20);
  }
}
