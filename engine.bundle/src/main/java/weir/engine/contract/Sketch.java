package weir.engine.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import weir.model.scenario.Event;
import weir.model.scenario.Link;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Vm;
import weir.model.value.Uniform;
import weir.model.value.Value;

/** Builds a small scenario on the VNFs 0, 1 and 2, with capacities and prices as in the paper. */
final class Sketch {
  private static final Value CAPACITY = new Uniform(10, 20);
  private static final Value PRICE = new Uniform(0.1, 1);

  private final int size;
  private final List<Link> links = new ArrayList<>();
  private final List<Service> services = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private final Map<Integer, List<Integer>> allowed = new HashMap<>();
  private IntUnaryOperator instances = vm -> 1;
  private int installSlots;
  private double installFee;

  /**
   * VMs and their links.
   *
   * @param latency of the link from one VM to another, or negative where there is none
   */
  Sketch(int size, IntBinaryOperator latency) {
    this.size = size;
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (from != to && latency.applyAsInt(from, to) >= 0) {
          links.add(new Link(from, to, CAPACITY, PRICE, latency.applyAsInt(from, to)));
        }
      }
    }
  }

  static List<Service.Stage> chain(int... vnfs) {
    return Arrays.stream(vnfs).mapToObj(vnf -> new Service.Stage(vnf, 1, 1)).toList();
  }

  List<Service.Ingress> everywhere(Value arrivals) {
    return IntStream.range(0, size).mapToObj(vm -> new Service.Ingress(vm, arrivals)).toList();
  }

  void serve(List<Service.Stage> chain, List<Service.Ingress> ingress, OptionalInt egress) {
    services.add(
        new Service("service" + services.size(), chain, ingress, egress, OptionalInt.empty()));
  }

  /** Adds the paper's two services, arriving at every VM. */
  void servePapersChains(Value arrivals) {
    serve(chain(0, 1, 2), everywhere(arrivals), OptionalInt.empty());
    serve(chain(2, 0, 1), everywhere(arrivals), OptionalInt.empty());
  }

  void allow(int vm, Integer... vnfs) {
    allowed.put(vm, List.of(vnfs));
  }

  void instances(IntUnaryOperator byVm) {
    instances = byVm;
  }

  void installation(int slots, double fee) {
    installSlots = slots;
    installFee = fee;
  }

  void at(long slot, Event.Change change) {
    events.add(new Event(slot, change));
  }

  ScenarioModel finish(String name, long slots) {
    List<Vm> vms = IntStream.range(0, size).mapToObj(this::vm).toList();
    return new ScenarioModel(
        name,
        1,
        slots,
        0,
        vms,
        List.copyOf(links),
        List.of("f1", "f2", "f3"),
        List.copyOf(services),
        List.copyOf(events));
  }

  private Vm vm(int number) {
    String name = String.valueOf(number);
    List<Integer> vnfs = allowed.getOrDefault(number, List.of(0, 1, 2));
    return new Vm(
        name,
        name,
        null,
        instances.applyAsInt(number),
        CAPACITY,
        PRICE,
        vnfs,
        List.of(),
        installSlots,
        installFee);
  }
}
