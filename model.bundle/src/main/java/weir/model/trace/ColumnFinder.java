package weir.model.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.Remarks;
import weir.model.input.Spelling;
import weir.model.input.Words;
import weir.model.trace.format.Column;
import weir.model.trace.format.Recording;
import weir.model.trace.format.TraceKind;

/** Finds the columns whose sum each target takes. No column means no traffic. */
final class ColumnFinder {
  private final Recording recording;
  private final TraceSpec spec;
  private final Remarks remarks;
  private final LooseIndex<Column> columns = new LooseIndex<>();
  private final LooseIndex<String> sources = new LooseIndex<>();
  private final Map<String, List<Column>> bySource = new LinkedHashMap<>();

  /** Who took a column by name, so that no second target takes it through a looser spelling. */
  private final Map<Column, String> takers = new HashMap<>();

  ColumnFinder(Recording recording, TraceSpec spec, Remarks remarks) {
    this.recording = recording;
    this.spec = spec;
    this.remarks = remarks;
    for (Column column : recording.columns()) {
      columns.add(column, column.name(), column.aliases());
      if (!column.pair().isEmpty()) {
        bySource.computeIfAbsent(column.pair().get(0), source -> new ArrayList<>()).add(column);
      }
    }
    bySource.keySet().forEach(source -> sources.add(source, source, List.of()));
  }

  List<List<Column>> assign(List<Target> targets) {
    spec.json()
        .find("column")
        .filter(column -> column.element().isJsonObject())
        .ifPresent(column -> column.allowOnly(Traces.namesOf(targets)));
    Map<String, List<Column>> picked = new HashMap<>();
    List<List<Column>> found = new ArrayList<>();
    List<String> lacking = new ArrayList<>();
    for (Target target : targets) {
      List<Column> own =
          spec.column(target)
              .map(column -> picked.computeIfAbsent(column.text(), this::pick))
              .orElseGet(() -> own(target));
      found.add(own);
      if (own.isEmpty()) {
        lacking.add(target.name());
      }
    }
    boolean none = lacking.size() == targets.size();
    if (none && forAll().isPresent()) {
      remarks.note("All take the column " + Spelling.quote(forAll().get().name()) + ".");
      return Collections.nCopies(targets.size(), List.of(forAll().get()));
    }
    boolean traffic =
        recording.format().isTraffic()
            || (!bySource.isEmpty() && targets.stream().noneMatch(Target::isLink));
    if (!lacking.isEmpty() && (none || !traffic)) {
      throw MissingColumns.refusal(recording, lacking);
    }
    if (!lacking.isEmpty()) {
      remarks.warn("It has no traffic from " + Words.list(lacking) + ", so none arrives there.");
    }
    if (picked.isEmpty()) {
      remarkOnUnused(traffic);
    }
    return found;
  }

  private List<Column> own(Target target) {
    List<Column> own = Resolutions.joined(recording, columns.find(target));
    if (own.size() > 1) {
      throw ambiguous(target.name(), own);
    }
    if (own.isEmpty()) {
      own = from(sources.find(target), target.name());
    }
    for (Column column : own) {
      String other = takers.put(column, target.name());
      if (other != null && !column.name().contains("<->")) {
        throw recording.problem(
            Code.CONFLICT,
            "the column %s fits both %s and %s. Give each a column of exactly its name."
                .formatted(
                    Spelling.quote(column.name()),
                    Spelling.quote(other),
                    Spelling.quote(target.name())));
      }
    }
    return own;
  }

  private List<Column> pick(String name) {
    List<Column> found = columns.find(name);
    if (found.isEmpty() && !sources.find(name).isEmpty()) {
      return from(sources.find(name), name);
    }
    if (found.isEmpty() && recording.format().isMarket()) {
      found =
          recording.columns().stream()
              .filter(column -> words(column.name()).containsAll(words(name)))
              .toList();
    }
    found = Resolutions.joined(recording, found);
    if (found.size() > 1) {
      throw ambiguous(name, found);
    }
    if (found.isEmpty()) {
      throw recording.problem(
          Code.UNKNOWN_NAME,
          "has no column %s, which \"column\" names. %s"
              .formatted(Spelling.quote(name), Spelling.suggest(name, recording.names())));
    }
    remarks.note("The column " + Spelling.quote(found.get(0).name()) + " is used.");
    return found;
  }

  private List<Column> from(List<String> matching, String name) {
    if (matching.size() > 1) {
      throw recording.problem(
          Code.CONFLICT,
          "%s fits the sources %s. Spell each in one way."
              .formatted(Spelling.quote(name), Words.list(matching)));
    }
    return matching.isEmpty() ? List.of() : bySource.getOrDefault(matching.get(0), List.of());
  }

  /** The only series of a file, where its name does not tie it to some VM or link. */
  private Optional<Column> forAll() {
    List<Column> candidates =
        Resolutions.joined(
            recording, recording.columns().stream().filter(Column::numeric).toList());
    if (candidates.isEmpty()) {
      candidates = recording.columns().stream().filter(Column::isGeneric).toList();
    }
    return candidates.size() == 1
        ? Optional.of(candidates.get(0))
            .filter(only -> only.isGeneric() || recording.format().isMarket())
        : Optional.empty();
  }

  private void remarkOnUnused(boolean traffic) {
    List<String> unused =
        recording.columns().stream()
            .filter(column -> column.numeric() && !takers.containsKey(column))
            .map(
                column ->
                    traffic && !column.pair().isEmpty() ? column.pair().get(0) : column.name())
            .distinct()
            .toList();
    if (!unused.isEmpty() && traffic) {
      remarks.warn(
          "The traffic from " + Words.list(unused) + " is left out: no ingress has that name.");
    } else if (!unused.isEmpty()) {
      remarks.note("Not used: " + Words.list(unused) + ".");
    }
  }

  private BadInputException ambiguous(String name, List<Column> fitting) {
    return recording.problem(
        Code.CONFLICT,
        "%s fits more than one column: %s. %s"
            .formatted(
                Spelling.quote(name),
                Words.list(fitting.stream().map(Column::name).toList()),
                recording.format() == TraceKind.LONG_CSV
                    ? "Pick one by its full name with \"column\"; the column of values is named in \"valueColumn\" instead."
                    : "Remove a duplicate, or name one in full with \"column\"."));
  }

  private static List<String> words(String name) {
    return Arrays.stream(name.split("[\\s/|()]+", 0)).map(Spelling::key).toList();
  }
}
