package weir.policy;

import java.util.List;
import java.util.function.UnaryOperator;
import weir.model.scenario.Event;
import weir.model.scenario.Link;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Vm;
import weir.model.value.Value;

/** Replaces every price and all arrivals of a scenario, in its events too. */
record Rewrite(UnaryOperator<Value> prices, UnaryOperator<Value> arrivals) {
  ScenarioModel of(ScenarioModel scenario, long warmup, long slots) {
    return new ScenarioModel(
        scenario.name(),
        scenario.seed(),
        slots,
        warmup,
        scenario.vms().stream().map(this::vm).toList(),
        scenario.links().stream().map(this::link).toList(),
        scenario.vnfs(),
        scenario.services().stream().map(this::service).toList(),
        scenario.events().stream().map(e -> new Event(e.slot(), change(e.change()))).toList());
  }

  private Vm vm(Vm vm) {
    return new Vm(
        vm.name(),
        vm.label(),
        vm.position(),
        vm.instances(),
        vm.capacity(),
        prices.apply(vm.price()),
        vm.allowed(),
        vm.initial(),
        vm.installSlots(),
        vm.installFee());
  }

  private Link link(Link link) {
    return new Link(
        link.from(), link.to(), link.capacity(), prices.apply(link.price()), link.latency());
  }

  private Service service(Service service) {
    return new Service(
        service.name(),
        service.chain(),
        ingress(service.ingress()),
        service.egress(),
        service.deadline());
  }

  private Event.Change change(Event.Change change) {
    if (change instanceof Event.NewPrice next) {
      return new Event.NewPrice(next.part(), next.index(), prices.apply(next.price()));
    }
    return change instanceof Event.NewArrivals next
        ? new Event.NewArrivals(next.service(), ingress(next.ingress()))
        : change;
  }

  private List<Service.Ingress> ingress(List<Service.Ingress> entries) {
    return entries.stream()
        .map(entry -> new Service.Ingress(entry.vm(), arrivals.apply(entry.arrivals())))
        .toList();
  }
}
