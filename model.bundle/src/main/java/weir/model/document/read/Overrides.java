package weir.model.document.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.api.BadInputException.Code;
import weir.model.document.json.KeyAdvice;
import weir.model.document.json.Read;
import weir.model.input.JsonAt;
import weir.model.topology.NameIndex;

/**
 * The key {@code vms} or {@code links}: settings for all, and under {@code each} for some. A name
 * wins over a pattern, one direction of a link over both, and a later pattern over an earlier one.
 */
final class Overrides {
  private static final int PATTERN = 0;

  private final JsonAt section;
  private final int count;
  private final List<Selection> selections = new ArrayList<>();

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Selection(JsonAt settings, int[] owners, int rank) {}

  /** Reads the section for {@code count} VMs or links, which {@code find} looks up by name. */
  Overrides(
      JsonAt section, List<String> keys, int count, NameIndex names, Function<String, int[]> find) {
    this.section = section;
    this.count = count;
    KeyAdvice.allowOnly(section, Stream.concat(keys.stream(), Stream.of("each")).toList());
    for (String name : section.find("each").map(JsonAt::keys).orElse(List.of())) {
      JsonAt settings = section.get("each").get(name);
      int[] owners = Read.at(settings, () -> find.apply(name));
      KeyAdvice.allowOnly(settings, keys);
      selections.add(
          new Selection(
              settings, owners, names.isPattern(name) ? PATTERN : names.isBothWays(name) ? 1 : 2));
    }
    selections.sort(Comparator.comparingInt(Selection::rank));
  }

  /** Every object that holds settings, the one for all first. */
  Stream<JsonAt> all() {
    return Stream.concat(Stream.of(section), selections.stream().map(Selection::settings));
  }

  /** One setting for each VM or link, where it does not depend on whose it is. */
  <T> List<T> plain(T otherwise, Function<JsonAt, T> reader, String... path) {
    return read(
        otherwise, (spec, owners) -> Collections.nCopies(owners.length, reader.apply(spec)), path);
  }

  /** One setting for each VM or link. The reader is given those that one entry applies to. */
  <T> List<T> read(T otherwise, BiFunction<JsonAt, int[], List<T>> reader, String... path) {
    List<Optional<JsonAt>> specs = all().map(settings -> find(settings, path)).toList();
    List<T> values = new ArrayList<>(Collections.nCopies(count, otherwise));
    int[] winner = winners(specs);
    for (int place = 0; place < specs.size(); place++) {
      if (specs.get(place).isPresent()) {
        int own = place;
        IntStream named =
            place == 0
                ? IntStream.range(0, count)
                : Arrays.stream(selections.get(place - 1).owners());
        int[] owners = named.filter(owner -> winner[owner] == own).toArray();
        List<T> read = reader.apply(specs.get(place).get(), owners);
        for (int i = 0; i < owners.length; i++) {
          values.set(owners[i], read.get(i));
        }
      }
    }
    return values;
  }

  /** For each VM or link, the place in {@link #all} of the entry that counts. */
  private int[] winners(List<Optional<JsonAt>> specs) {
    int[] winner = new int[count];
    for (int place = 1; place < specs.size(); place++) {
      Selection next = selections.get(place - 1);
      for (int owner : specs.get(place).isPresent() ? next.owners() : new int[0]) {
        if (winner[owner] > 0
            && next.rank() != PATTERN
            && selections.get(winner[owner] - 1).rank() == next.rank()) {
          throw Read.refuse(
              Code.CONFLICT,
              specs.get(place).orElseThrow(),
              "duplicate: "
                  + specs.get(winner[owner]).orElseThrow().path()
                  + " sets the same by another name. Keep one.");
        }
        winner[owner] = place;
      }
    }
    return winner;
  }

  private static Optional<JsonAt> find(JsonAt settings, String... path) {
    Optional<JsonAt> found = Optional.of(settings);
    for (String key : path) {
      found = found.flatMap(parent -> parent.find(key));
    }
    return found;
  }
}
