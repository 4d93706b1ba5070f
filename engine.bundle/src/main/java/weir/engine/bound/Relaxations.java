package weir.engine.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import weir.model.scenario.Event;
import weir.model.scenario.Link;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Vm;
import weir.model.value.Bursty;
import weir.model.value.Cycle;
import weir.model.value.PluginValue;
import weir.model.value.TraceSeries;
import weir.model.value.Value;

/** Says in words what the bound leaves out of a scenario. Each item can only lower the bound. */
final class Relaxations {
  private Relaxations() {}

  static List<String> of(ScenarioModel scenario, boolean pricesRounded) {
    List<String> words = new ArrayList<>();
    words.add(
        "Queues need only balance on average, so work may wait any time for a low price, and a VM"
            + " may change its VNF in every slot.");
    if (scenario.vms().stream().anyMatch(vm -> vm.installSlots() > 0 || vm.installFee() > 0)) {
      words.add("Installation is left out: a change of VNF takes no time and costs no fee.");
    }
    if (scenario.links().stream().anyMatch(link -> link.latency() > 0)) {
      words.add("Link latency is left out: it delays services, but costs nothing.");
    }
    if (scenario.services().stream().anyMatch(service -> service.deadline().isPresent())) {
      words.add("Deadlines are left out.");
    }
    if (changesOverTime(scenario)) {
      words.add(
          "Traces, cycles and events count for the measured slots, but their order does not: work"
              + " may be done in any of these slots, even before it arrives. So a peak or an outage"
              + " can overload the network for a while, whatever the headroom.");
    }
    priceModels(scenario).stream()
        .map(PluginValue::name)
        .distinct()
        .forEach(
            name ->
                words.add(
                    "Prices of the model '"
                        + name
                        + "' count as it states them, which may be rounded down."));
    if (pricesRounded) {
      words.add("There are so many different prices that some were rounded down, by under 0.025%.");
    }
    return List.copyOf(words);
  }

  /** The models of plug-ins behind the prices that hold in some slot. */
  static List<PluginValue> priceModels(ScenarioModel scenario) {
    Stream<Value> later =
        scenario.events().stream()
            .filter(event -> event.slot() < scenario.slots())
            .flatMap(
                event ->
                    event.change() instanceof Event.NewPrice change
                        ? Stream.of(change.price())
                        : Stream.empty());
    return Stream.of(
            scenario.vms().stream().map(Vm::price),
            scenario.links().stream().map(Link::price),
            later)
        .flatMap(prices -> prices)
        .flatMap(Relaxations::modelOf)
        .distinct()
        .toList();
  }

  private static Stream<PluginValue> modelOf(Value value) {
    if (value instanceof Cycle cycle) {
      return modelOf(cycle.base());
    }
    if (value instanceof Bursty bursty) {
      return modelOf(bursty.base());
    }
    return value instanceof PluginValue model ? Stream.of(model) : Stream.empty();
  }

  private static boolean changesOverTime(ScenarioModel scenario) {
    List<Value> values = new ArrayList<>();
    scenario.vms().forEach(vm -> values.addAll(List.of(vm.price(), vm.capacity())));
    scenario.links().forEach(link -> values.addAll(List.of(link.price(), link.capacity())));
    scenario.services().forEach(s -> s.ingress().forEach(entry -> values.add(entry.arrivals())));
    for (Event event : scenario.events()) {
      if (event.slot() > scenario.warmup() && event.slot() < scenario.slots()) {
        return true;
      }
      if (event.change() instanceof Event.NewPrice change) {
        values.add(change.price());
      } else if (event.change() instanceof Event.NewCapacity change) {
        values.add(change.capacity());
      } else if (event.change() instanceof Event.NewArrivals change) {
        change.ingress().forEach(entry -> values.add(entry.arrivals()));
      }
    }
    return values.stream().anyMatch(Relaxations::followsTheClock);
  }

  private static boolean followsTheClock(Value value) {
    return value instanceof TraceSeries
        || value instanceof Cycle
        || (value instanceof PluginValue model && !model.isSteady())
        || (value instanceof Bursty bursty && followsTheClock(bursty.base()));
  }
}
