package weir.model.trace;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import weir.model.input.Spelling;

/** Finds what a name stands for: by its exact spelling first, then by ever looser ones. */
final class LooseIndex<T> {
  private final Map<String, Set<T>> exact = new HashMap<>();
  private final Map<String, Set<T>> folded = new HashMap<>();
  private final Map<String, Set<T>> aliased = new HashMap<>();

  void add(T item, String name, List<String> aliases) {
    put(exact, name, item);
    put(folded, key(name), item);
    aliases.forEach(alias -> put(aliased, key(alias), item));
  }

  /** The best matches: more than one means that the name is ambiguous. */
  List<T> find(String name) {
    Set<T> found = exact.get(name);
    found = found != null ? found : folded.get(key(name));
    return List.copyOf(found != null ? found : aliased.getOrDefault(key(name), Set.of()));
  }

  /** The best matches for a target's name, or else for the first of its aliases that has any. */
  List<T> find(Target target) {
    return Stream.concat(Stream.of(target.name()), target.aliases().stream())
        .map(this::find)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private void put(Map<String, Set<T>> index, String key, T item) {
    index.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(item);
  }

  private static String key(String name) {
    return Spelling.looseKey(name).replace("→", "->");
  }
}
