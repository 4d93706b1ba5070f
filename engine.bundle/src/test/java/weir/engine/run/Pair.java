package weir.engine.run;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import weir.model.scenario.Link;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Vm;
import weir.model.value.Constant;
import weir.model.value.Uniform;
import weir.model.value.Value;

/** Two VMs and one service of one VNF. */
final class Pair {
  private Pair() {}

  static ScenarioModel of(long slots) {
    return of(slots, new Uniform(0.1, 1));
  }

  static ScenarioModel of(long slots, Value price) {
    Value capacity = new Constant(10);
    Value arrivals = new Uniform(0, 4);
    List<Vm> vms =
        Stream.of("a", "b")
            .map(name -> new Vm(name, name, null, 1, capacity, price, List.of(0), List.of(), 0, 0))
            .toList();
    Service service =
        new Service(
            "s",
            List.of(new Service.Stage(0, 1, 1)),
            List.of(new Service.Ingress(0, arrivals), new Service.Ingress(1, arrivals)),
            OptionalInt.empty(),
            OptionalInt.empty());
    List<Link> links =
        List.of(new Link(0, 1, capacity, price, 0), new Link(1, 0, capacity, price, 0));
    return new ScenarioModel(
        "pair", 1, slots, slots / 2, vms, links, List.of("f"), List.of(service), List.of());
  }
}
