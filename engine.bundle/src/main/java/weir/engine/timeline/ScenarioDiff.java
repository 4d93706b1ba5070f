package weir.engine.timeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import weir.model.scenario.Event;
import weir.model.scenario.Link;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Vm;

/** What sets one reading of a scenario apart from another. */
final class ScenarioDiff {
  private ScenarioDiff() {}

  /** The first thing that differs although it cannot change during a run, in words. */
  static Optional<String> fixedPart(ScenarioModel was, ScenarioModel now) {
    Map<String, Function<ScenarioModel, Object>> fixed = new LinkedHashMap<>();
    fixed.put("the seed", ScenarioModel::seed);
    fixed.put(
        "the topology",
        s ->
            List.of(
                each(s.vms(), Vm::name), each(s.links(), Link::from), each(s.links(), Link::to)));
    fixed.put("the number of instances", s -> each(s.vms(), Vm::instances));
    fixed.put("the list of services", s -> each(s.services(), Service::name));
    fixed.put("a chain", s -> List.of(s.vnfs(), each(s.services(), Service::chain)));
    fixed.put("an egress", s -> each(s.services(), Service::egress));
    fixed.put("a deadline", s -> each(s.services(), Service::deadline));
    fixed.put("the allowed VNFs", s -> each(s.vms(), Vm::allowed));
    fixed.put("the initial VNFs", s -> each(s.vms(), Vm::initial));
    fixed.put("the installation time", s -> each(s.vms(), Vm::installSlots));
    fixed.put("the installation fee", s -> each(s.vms(), Vm::installFee));
    fixed.put("a link's latency", s -> each(s.links(), Link::latency));
    return fixed.entrySet().stream()
        .filter(part -> !part.getValue().apply(was).equals(part.getValue().apply(now)))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static <T, R> List<R> each(List<T> items, Function<T, R> part) {
    return items.stream().map(part).toList();
  }

  /** Every capacity, price and traffic of a scenario, as the change that would put it in force. */
  static List<Event.Change> values(ScenarioModel scenario) {
    List<Event.Change> values = new ArrayList<>();
    for (int vm = 0; vm < scenario.vms().size(); vm++) {
      values.add(new Event.NewCapacity(Event.Part.VM, vm, scenario.vms().get(vm).capacity()));
      values.add(new Event.NewPrice(Event.Part.VM, vm, scenario.vms().get(vm).price()));
    }
    for (int link = 0; link < scenario.links().size(); link++) {
      values.add(
          new Event.NewCapacity(Event.Part.LINK, link, scenario.links().get(link).capacity()));
      values.add(new Event.NewPrice(Event.Part.LINK, link, scenario.links().get(link).price()));
    }
    for (int service = 0; service < scenario.services().size(); service++) {
      values.add(new Event.NewArrivals(service, scenario.services().get(service).ingress()));
    }
    return values;
  }

  /** The values of a scenario that differ from those of any of some others of the same shape. */
  static List<Event.Change> changes(ScenarioModel now, List<ScenarioModel> others) {
    List<Event.Change> values = values(now);
    List<List<Event.Change>> compared = each(others, ScenarioDiff::values);
    return IntStream.range(0, values.size())
        .filter(i -> compared.stream().anyMatch(other -> !other.get(i).equals(values.get(i))))
        .mapToObj(values::get)
        .toList();
  }
}
