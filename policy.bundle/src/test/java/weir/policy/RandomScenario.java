package weir.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import weir.model.scenario.Event;
import weir.model.scenario.Link;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;
import weir.model.scenario.Vm;
import weir.model.value.Bursty;
import weir.model.value.Constant;
import weir.model.value.Poisson;
import weir.model.value.Randomness;
import weir.model.value.Uniform;
import weir.model.value.Value;

/** A small random network with random chains, and with all features of the model where asked. */
public final class RandomScenario {
  private static final int VNFS = 3;

  private final Random random;
  private final boolean features;
  private final int size;

  private RandomScenario(long seed, int size, boolean features) {
    random = new Random(Randomness.key(seed, size));
    this.size = size;
    this.features = features;
  }

  public static ScenarioModel plain(long seed, int vms) {
    return new RandomScenario(seed, vms, false).build(seed, 2 * vms);
  }

  public static ScenarioModel withAllFeatures(long seed, int vms) {
    return new RandomScenario(seed, vms, true).build(seed, 2 * vms);
  }

  /** Little more than a tree, so that many VMs are far apart. */
  public static ScenarioModel sparse(long seed, int vms) {
    return new RandomScenario(seed, vms, true).build(seed, 1);
  }

  /** With most pairs linked. */
  public static ScenarioModel dense(long seed, int vms) {
    return new RandomScenario(seed, vms, true).build(seed, vms * vms);
  }

  private ScenarioModel build(long seed, int extraPairs) {
    boolean clusters = features && random.nextBoolean();
    List<Vm> vms = IntStream.range(0, size).mapToObj(vm -> vm(vm, clusters)).toList();
    List<Link> links = links(extraPairs);
    List<Service> services =
        IntStream.rangeClosed(0, random.nextInt(2)).mapToObj(this::service).toList();
    List<Event> events = features ? events(links.size()) : List.of();
    return new ScenarioModel(
        "random", seed, 200, 100, vms, links, List.of("f", "g", "h"), services, events);
  }

  private Vm vm(int number, boolean clusters) {
    List<Integer> allowed =
        IntStream.range(0, VNFS).filter(vnf -> number == 0 || !sometimes()).boxed().toList();
    int instances = clusters ? 1 + random.nextInt(3) : 1;
    return new Vm(
        "v" + number,
        "v" + number,
        null,
        instances,
        capacity(),
        price(),
        allowed,
        List.of(),
        sometimes() ? 2 : 0,
        sometimes() ? 1.5 : 0);
  }

  private List<Link> links(int extraPairs) {
    boolean[][] linked = new boolean[size][size];
    for (int pair = 1; pair < size + extraPairs; pair++) {
      int a = pair < size ? pair : random.nextInt(size);
      int b = random.nextInt(Math.min(pair, size));
      linked[a][b] = a != b;
      linked[b][a] = a != b;
    }
    List<Link> links = new ArrayList<>();
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        if (linked[from][to]) {
          links.add(
              new Link(from, to, capacity(), price(), sometimes() ? 1 + random.nextInt(3) : 0));
        }
      }
    }
    return links;
  }

  private Service service(int number) {
    List<Service.Stage> chain =
        IntStream.rangeClosed(0, random.nextInt(3))
            .mapToObj(at -> new Service.Stage(random.nextInt(VNFS), factor(), factor()))
            .toList();
    OptionalInt egress =
        features && random.nextBoolean()
            ? OptionalInt.of(random.nextInt(size))
            : OptionalInt.empty();
    return new Service("s" + number, chain, ingress(), egress, OptionalInt.of(20));
  }

  private List<Service.Ingress> ingress() {
    return IntStream.range(0, size)
        .filter(vm -> vm == 0 || random.nextBoolean())
        .mapToObj(
            vm ->
                new Service.Ingress(
                    vm, sometimes() ? new Bursty(new Poisson(1, 1), 3, 5, 10) : new Uniform(0, 2)))
        .toList();
  }

  private List<Event> events(int links) {
    int vm = random.nextInt(size);
    return List.of(
        new Event(20, new Event.Outage(Event.Part.VM, vm, true)),
        new Event(30, new Event.Outage(Event.Part.LINK, random.nextInt(links), true)),
        new Event(45, new Event.Outage(Event.Part.VM, vm, false)),
        new Event(50, new Event.NewCapacity(Event.Part.LINK, random.nextInt(links), capacity())),
        new Event(55, new Event.NewPrice(Event.Part.VM, random.nextInt(size), price())),
        new Event(70, new Event.NewArrivals(0, ingress())));
  }

  /** Often low enough to bind. */
  private Value capacity() {
    return new Uniform(0.5, 8);
  }

  private Value price() {
    return features && random.nextInt(16) == 0
        ? new Constant(0)
        : new Uniform(0.05, 0.2 + random.nextDouble());
  }

  private double factor() {
    return features ? 0.5 + 1.5 * random.nextDouble() : 1;
  }

  private boolean sometimes() {
    return features && random.nextInt(4) == 0;
  }
}
