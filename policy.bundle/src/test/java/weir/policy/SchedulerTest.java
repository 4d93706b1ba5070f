package weir.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.api.Network;
import weir.api.Policy;
import weir.api.Slot;
import weir.engine.sim.Simulation;
import weir.model.scenario.ScenarioModel;
import weir.policy.Moves.Move;
import weir.toolkit.Multipliers;
import weir.toolkit.Rules;
import weir.toolkit.Scheduler;

/** The toolkit's scheduler, against the rules spelled out in the slowest way. */
class SchedulerTest {
  private static final double SLOPE = 0.1;

  /** A possible move. Its weight and price are per service and per service squared. */
  private record Option(
      int resource, int node, int link, int queue, double weight, double price, double most) {
    double amount() {
      return weight > 0 ? Math.min(weight / (2 * price), most) : 0;
    }

    double lagrangian(double amount) {
      return price * amount * amount - weight * amount;
    }
  }

  @Property(tries = 60, seed = "1")
  void exclusiveSchedulingIsTheGreedyMatching(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 32) int vms) {
    check(
        RandomScenario.dense(seed, vms),
        Rules.of(1, true),
        (slot, network, multipliers, made) -> {
          List<Option> open =
              options(slot, network, multipliers, node -> readyVnf(slot, network, made, node));
          open.sort(Comparator.comparingDouble(option -> option.lagrangian(option.amount())));
          Set<Integer> resources = new HashSet<>();
          Map<Integer, Option> byQueue = new HashMap<>();
          for (Option option : open) {
            if (option.amount() > 0
                && !byQueue.containsKey(option.queue())
                && resources.add(option.resource())) {
              byQueue.put(option.queue(), option);
            }
          }
          assertThat(made.moves).hasSize(byQueue.size());
          for (Move move : made.moves) {
            Option expected = byQueue.get(move.queue());
            assertThat(move.amount()).isCloseTo(expected.amount(), within(1e-9));
            assertThat(gain(open, move))
                .isCloseTo(expected.lagrangian(expected.amount()), within(1e-9));
          }
        });
  }

  @Property(tries = 25, seed = "2")
  void withoutExclusivenessItMinimisesTheLagrangian(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 5) int vms) {
    check(
        RandomScenario.plain(seed, vms),
        Rules.of(1, false),
        (slot, network, multipliers, made) -> {
          // Every VNF and queue, and 2,001 rates, for each resource: no constraint ties two
          // together.
          List<Option> all = options(slot, network, multipliers, node -> Network.DONE);
          Map<Integer, Double> least = new HashMap<>();
          for (Option option : all) {
            double best =
                IntStream.rangeClosed(0, 2000)
                    .mapToDouble(i -> option.lagrangian(option.most() * i / 2000))
                    .min()
                    .orElseThrow();
            least.merge(option.resource(), best, Math::min);
          }
          double bruteForce = least.values().stream().mapToDouble(value -> value).sum();
          double reached = made.moves.stream().mapToDouble(move -> gain(all, move)).sum();
          assertThat(reached).isBetween(bruteForce - 1e-3, bruteForce + 1e-9);
        });
  }

  @Property(tries = 40, seed = "3")
  void withoutExclusivenessEachWireAndProcessorGetsItsBestMove(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int vms) {
    check(
        RandomScenario.withAllFeatures(seed, vms),
        Rules.of(1, false),
        (slot, network, multipliers, made) -> {
          List<Option> all =
              options(slot, network, multipliers, node -> readyVnf(slot, network, made, node));
          Map<Integer, Double> least = new HashMap<>();
          all.forEach(
              option ->
                  least.merge(option.resource(), option.lagrangian(option.amount()), Math::min));
          assertThat(made.moves.stream().mapToDouble(move -> gain(all, move)).sum())
              .isCloseTo(least.values().stream().mapToDouble(value -> value).sum(), within(1e-7));
        });
  }

  @Test
  void aMultiplierThatIsNoNumberIsRefused() {
    try (Simulation sim = new Simulation(BuiltIn.paper(), 1, false)) {
      Scheduler scheduler = new Scheduler(sim.network(), Rules.of(1, true));
      assertThatThrownBy(
              () ->
                  sim.decide(
                      (slot, d) ->
                          scheduler.decide(slot, (s, queue) -> queue == 3 ? Double.NaN : 0, 1, d)))
          .hasMessage("the multiplier of queue 3 is NaN");
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1", "0, 2.4, 1", "0, 2.6, 0", "1, 0.9, 1", "1, 1.1, 0", "3, 0, 0"})
  void aVnfIsReplacedOnlyIfThatPaysWithinThePeriod(int time, double fee, int vnf) {
    // At price 1 the installed VNF gains 0.5 a slot and the other 1. Over 5 slots, less idle ones.
    ScenarioModel scenario =
        BuiltIn.paper(
            "topology.mesh=2",
            "vms.price=1",
            "vms.installation={'time':%d,'fee':%s}".formatted(time, fee + 0.5 * time),
            "services=[{'name':'a','chain':['f'],'arrivals':1},{'name':'b','chain':['g'],'arrivals':1}]");
    try (Simulation sim = new Simulation(scenario, 1, false)) {
      Scheduler scheduler = new Scheduler(sim.network(), Rules.of(5, true));
      Multipliers fixed = (slot, queue) -> sim.network().stageOf(queue) == 0 ? Math.sqrt(2) : 2;
      BuiltIn.advance(sim, (slot, decision) -> scheduler.decide(slot, fixed, 1, decision), 1);
      assertThat(sim.vnf(0)).isEqualTo(vnf);
    }
  }

  private interface Judge {
    void judge(Slot slot, Network network, double[] multipliers, Moves made);
  }

  private static void check(ScenarioModel scenario, Rules rules, Judge judge) {
    Random random = new Random(scenario.seed());
    try (Simulation sim = new Simulation(scenario, 1, false)) {
      Network network = sim.network();
      Scheduler scheduler = new Scheduler(network, rules);
      Policy policy =
          (slot, decision) -> {
            double[] multipliers = random.doubles(network.queues(), -1, 4).toArray();
            Moves made = new Moves(network);
            scheduler.decide(slot, (s, queue) -> multipliers[queue], SLOPE, made);
            if (slot.number() % 11 == 0) {
              judge.judge(slot, network, multipliers, made);
            }
            made.replay(decision);
          };
      BuiltIn.advance(sim, policy, 23);
    }
  }

  private static int readyVnf(Slot slot, Network network, Moves made, int node) {
    int vnf = made.installed.getOrDefault(node, slot.vnf(node));
    boolean idle =
        vnf == slot.vnf(node) ? slot.installing(node) > 0 : network.installSlots(node) > 0;
    return idle ? Network.NONE : vnf;
  }

  private static double gain(List<Option> options, Move move) {
    return options.stream()
        .filter(option -> option.link() == move.link() && option.queue() == move.queue())
        .findAny()
        .orElseThrow()
        .lagrangian(move.amount());
  }

  /** All moves, given each node's VNF, or {@code DONE} for any. */
  private static List<Option> options(
      Slot slot, Network network, double[] multipliers, IntUnaryOperator vnfOf) {
    List<Option> options = new ArrayList<>();
    IntToDoubleFunction at = queue -> queue == Network.DONE ? 0 : multipliers[queue];
    for (int queue = 0; queue < network.queues(); queue++) {
      int node = network.nodeOf(queue);
      int stage = network.stageOf(queue);
      int vnf = network.vnfOf(stage);
      if (vnf == Network.NONE && network.egress(network.serviceOf(stage)) == network.vmOf(node)) {
        continue;
      }
      if (!network.isOutput(queue)
          && vnf != Network.NONE
          && List.of(vnf, Network.DONE).contains(vnfOf.applyAsInt(node))) {
        double work = network.work(stage);
        double weight = multipliers[queue] - at.applyAsDouble(network.afterProcessing(node, stage));
        options.add(
            new Option(
                ~node,
                node,
                Network.NONE,
                queue,
                weight,
                slot.processorPrice(node) * work * work,
                slot.processorCapacity(node) / work));
      }
      int instances =
          network.firstNode(network.vmOf(node) + 1) - network.firstNode(network.vmOf(node));
      for (int link = network.firstLink(node); link < network.firstLink(node + 1); link++) {
        double size = network.size(stage);
        double price =
            network.isFree(link) ? instances * SLOPE : slot.linkPrice(link) * size * size;
        double weight = multipliers[queue] - at.applyAsDouble(network.afterLink(link, stage));
        options.add(
            new Option(
                network.wire(link),
                node,
                link,
                queue,
                weight,
                price,
                slot.linkCapacity(link) / size));
      }
    }
    return options;
  }
}
