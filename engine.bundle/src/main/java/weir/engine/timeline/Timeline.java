package weir.engine.timeline;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.model.scenario.Event;
import weir.model.scenario.Event.Part;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Settings;
import weir.model.value.Bursty;
import weir.model.value.Cycle;
import weir.model.value.Value;
import weir.sim.HistoryEntry;

/**
 * A scenario, and the changes that were made to it by hand. Within a slot, those come last.
 *
 * @param byHand sorted by slot
 */
public record Timeline(ScenarioModel planned, List<Event> byHand) {

  public static Timeline of(ScenarioModel scenario) {
    return new Timeline(scenario, List.of());
  }

  /** The same, with more changes from a slot on. */
  Timeline plus(long slot, List<Event.Change> changes) {
    Stream<Event> added = changes.stream().map(change -> new Event(slot, change));
    return new Timeline(planned, Stream.concat(byHand.stream(), added).toList());
  }

  /** The same past, with the length, the warm-up and the events from a slot on of another plan. */
  Timeline replanned(long slot, ScenarioModel next) {
    Stream<Event> past = planned.events().stream().filter(event -> event.slot() < slot);
    Stream<Event> future = next.events().stream().filter(event -> event.slot() >= slot);
    return new Timeline(with(next.slots(), next.warmup(), Stream.concat(past, future)), byHand);
  }

  /** One scenario that holds all the changes as events. */
  public ScenarioModel scenario() {
    return scenario(planned.slots(), planned.warmup());
  }

  /** The same, with another length and warm-up. */
  public ScenarioModel scenario(long slots, long warmup) {
    return with(slots, warmup, Stream.concat(planned.events().stream(), byHand.stream()));
  }

  private ScenarioModel with(long slots, long warmup, Stream<Event> events) {
    return new ScenarioModel(
        planned.name(),
        planned.seed(),
        slots,
        warmup,
        planned.vms(),
        planned.links(),
        planned.vnfs(),
        planned.services(),
        events.sorted(Comparator.comparingLong(Event::slot)).toList());
  }

  /** The scenario's own events before a slot, in words. */
  public List<HistoryEntry> eventsBefore(long slot) {
    return EventWords.before(slot, planned);
  }

  /** The values that a slot will run with. */
  public Settings settingsAt(long slot) {
    Settings settings = new Settings(planned);
    scenario().events().stream()
        .takeWhile(event -> event.slot() <= slot)
        .forEach(event -> settings.apply(event.change()));
    return settings;
  }

  /** The longest cycle in the arrivals of a slot, or 0 if they have none. */
  public double arrivalPeriodAt(long slot) {
    Settings settings = settingsAt(slot);
    double period = 0;
    for (int service = 0; service < planned.services().size(); service++) {
      for (int vm = 0; vm < planned.vms().size(); vm++) {
        period = Math.max(period, period(settings.arrivals(service, vm)));
      }
    }
    return period;
  }

  /** The longest cycle in the prices of a slot, or 0 if they have none. */
  public double pricePeriodAt(long slot) {
    Settings settings = settingsAt(slot);
    return Stream.concat(
            IntStream.range(0, planned.vms().size()).mapToObj(vm -> settings.price(Part.VM, vm)),
            IntStream.range(0, planned.links().size())
                .mapToObj(link -> settings.price(Part.LINK, link)))
        .mapToDouble(Timeline::period)
        .max()
        .orElse(0);
  }

  private static double period(Value value) {
    if (value instanceof Cycle cycle) {
      return Math.max(cycle.swing() > 0 ? cycle.period() : 0, period(cycle.base()));
    }
    return value instanceof Bursty bursty ? period(bursty.base()) : 0;
  }
}
