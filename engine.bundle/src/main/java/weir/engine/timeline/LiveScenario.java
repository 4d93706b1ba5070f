package weir.engine.timeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.document.LoadedScenario;
import weir.model.document.Names;
import weir.model.document.SettingText;
import weir.model.extension.Extension;
import weir.model.input.InputFile;
import weir.model.scenario.Event;
import weir.model.scenario.ScenarioModel;
import weir.sim.HistoryEntry;

/**
 * A live run's scenario, from the document that it was opened with through the changes made by
 * hand. Immutable, so a change that is refused leaves no trace.
 *
 * @param current the document with every setting so far
 * @param inputs the files that any of its versions was read from
 * @param builds the plug-ins that any of them uses, each with a hash of its code at that time
 */
public record LiveScenario(
    LoadedScenario current,
    Timeline timeline,
    List<InputFile> inputs,
    Map<Extension<?>, String> builds) {

  /** A value that every capacity, price and rate may take, and that none is likely to have. */
  private static final String PROBE = "=1.000001234567";

  public static LiveScenario of(LoadedScenario loaded) {
    return new LiveScenario(
        loaded, Timeline.of(loaded.scenario()), loaded.inputs(), builds(Map.of(), loaded));
  }

  /** The hash is taken at once, since a run keeps its code when the bundle is updated. */
  private static Map<Extension<?>, String> builds(
      Map<Extension<?>, String> known, LoadedScenario loaded) {
    Map<Extension<?>, String> all = new LinkedHashMap<>(known);
    for (Extension<?> used : loaded.extensions()) {
      all.computeIfAbsent(
          used,
          it -> it.isCurrent() ? new weir.engine.experiment.code.Code(List.of(it)).build() : "");
    }
    return all;
  }

  /** The scenario after an entry of the history. Only changes made by hand alter it. */
  public LiveScenario after(HistoryEntry entry) {
    return switch (entry.kind()) {
      case SET -> set(entry.slot(), entry.subject());
      case FAIL, REPAIR ->
          outage(entry.slot(), entry.subject(), entry.kind() == HistoryEntry.Kind.FAIL);
      default -> this;
    };
  }

  private LiveScenario outage(long slot, String name, boolean down) {
    List<Event.Change> changes = Names.of(current.scenario()).outage(name, down);
    return new LiveScenario(current, timeline.plus(slot, changes), inputs, builds);
  }

  private LiveScenario set(long slot, String setting) {
    ScenarioModel was = current.scenario();
    String path = SettingText.path(setting).strip();
    LoadedScenario next = current.document().with(setting).load();
    if (next.scenario().slots() < slot) {
      throw refusal(setting, "the run has already done " + slot + " slots");
    }
    if (!path.equals("warmup") && !keepsMeasuredSlots(slot, next.scenario())) {
      // The default warm-up follows the length, but slots that were measured stay so.
      long warmup = was.warmup() < next.scenario().slots() ? was.warmup() : slot;
      next = next.document().withWarmup(warmup).load();
    }
    ScenarioModel now = next.scenario();
    check(slot, setting, next);
    List<ScenarioModel> compared = new ArrayList<>(List.of(was));
    if (timeline.planned().events().stream().anyMatch(event -> event.slot() <= slot)) {
      probe(path).ifPresent(compared::add);
    }
    Timeline changed =
        timeline.replanned(slot, now).plus(slot, ScenarioDiff.changes(now, compared));
    List<InputFile> all =
        Stream.concat(inputs.stream(), next.inputs().stream()).distinct().toList();
    return new LiveScenario(next, changed, all, builds(builds, next));
  }

  private boolean keepsMeasuredSlots(long slot, ScenarioModel now) {
    long warmup = current.scenario().warmup();
    return now.warmup() == warmup || slot <= Math.min(warmup, now.warmup());
  }

  /**
   * The scenario with another value at a path, which shows what the path governs. A setting must
   * reach all of that, even if it only restates the file's value to undo one of its events.
   */
  private Optional<ScenarioModel> probe(String path) {
    if (!path.matches("(vms|links|services)\\..*")) {
      return Optional.empty();
    }
    try {
      return Optional.of(current.document().with(path + PROBE).load().scenario())
          .filter(other -> ScenarioDiff.fixedPart(current.scenario(), other).isEmpty());
    } catch (BadInputException takesNoNumber) {
      return Optional.empty();
    }
  }

  private void check(long slot, String setting, LoadedScenario next) {
    ScenarioModel was = current.scenario();
    ScenarioModel now = next.scenario();
    Optional<String> fixed = ScenarioDiff.fixedPart(was, now);
    if (fixed.isPresent()) {
      throw refusal(
          setting,
          fixed.get()
              + " cannot change during a run, as capacities, prices, arrivals, coming events and"
              + " slots can. Open a new run with that setting");
    }

    if (!keepsMeasuredSlots(slot, now)) {
      throw refusal(
          setting, "the warm-up can only be moved while it lasts, and not to before slot " + slot);
    }
    boolean edited =
        !Objects.equals(
            current.document().json().get("events"), next.document().json().get("events"));
    if (edited && !past(was, slot).equals(past(now, slot))) {
      throw refusal(
          setting, "the events before slot " + slot + " have happened, and must stay as they are");
    }
    for (InputFile file : next.inputs()) {
      if (inputs.stream()
          .anyMatch(old -> old.path().equals(file.path()) && !old.sha256().equals(file.sha256()))) {
        throw refusal(
            setting,
            file.path()
                + " has changed since this run read it. Put it back, and give new data another name");
      }
    }
  }

  private static List<Event> past(ScenarioModel scenario, long slot) {
    return scenario.events().stream().filter(event -> event.slot() < slot).toList();
  }

  private static BadInputException refusal(String setting, String why) {
    return new BadInputException(
        Code.CONFLICT,
        SettingText.path(setting).strip(),
        "Cannot set " + setting + ": " + why + ". The run is unchanged.");
  }
}
