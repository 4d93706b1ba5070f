package weir.policy.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.api.Network;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.Slot;
import weir.api.WeirPolicy;
import weir.engine.catalog.PolicySpec;
import weir.engine.run.RunRecord;
import weir.engine.run.RunSettings;
import weir.engine.run.Runner;
import weir.model.scenario.ScenarioModel;
import weir.policy.BuiltIn;

class ClusterTest {
  private static ScenarioModel meshOfFour(int instances) {
    return BuiltIn.paper(
        "topology.mesh=4",
        "vms.instances=" + instances,
        "vms.capacity=15",
        "links.capacity=15",
        "slots=" + (instances > 3 ? 12_000 : 20_000));
  }

  @Test
  void comesWithinFivePercentOfTheBound() {
    assertThat(BuiltIn.run(meshOfFour(3), "cluster:epsilon=0.03,exclusive=false").cost())
        .isCloseTo(57.46, withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({"3, 0.1", "3, 0.03", "8, 0.1", "8, 0.03"})
  void isStableOverEachOfThePapersPolicies(int instances, double epsilon) {
    Stream.of("learn-and-adapt", "dual", "two-timescale", "heuristic")
        .parallel()
        .forEach(
            base -> {
              RunRecord result =
                  BuiltIn.run(
                      meshOfFour(instances), "cluster:base=" + base + ",epsilon=" + epsilon);
              assertThat(result.stable()).as(base).isTrue();
              assertThat(result.throughput()).as(base).isCloseTo(14, withinPercentage(2));
            });
  }

  /** Takes every link for its own, as a policy would that was written without the toolkit. */
  @WeirPolicy(name = "naive")
  static final class Naive implements PolicyProvider {
    @Override
    public Policy create(Setup setup) {
      Network network = setup.network();
      return (slot, decision) -> {
        for (int node = 0; node < network.nodes(); node++) {
          int at = node;
          int stage =
              heaviest(
                  network.stages(),
                  s -> drop(slot, network.inputQueue(at, s), network.afterProcessing(at, s)));
          double weight =
              drop(slot, network.inputQueue(node, stage), network.afterProcessing(node, stage));
          decision.install(node, network.vnfOf(stage));
          decision.process(
              node, stage, rate(weight, slot.processorPrice(node), slot.processorCapacity(node)));
          for (int link = network.firstLink(node); link < network.firstLink(node + 1); link++) {
            int over = link;
            int first = network.firstQueue(node);
            IntToDoubleFunction weights =
                q -> drop(slot, first + q, network.afterLink(over, network.stageOf(q)));
            int best = heaviest(network.firstQueue(1), weights);
            decision.send(
                link,
                first + best,
                rate(
                    weights.applyAsDouble(best),
                    slot.linkPrice(link),
                    Math.min(1e6, slot.linkCapacity(link))));
          }
        }
      };
    }

    private static int heaviest(int count, IntToDoubleFunction weight) {
      int best = 0;
      for (int i = 1; i < count; i++) {
        best = weight.applyAsDouble(i) > weight.applyAsDouble(best) ? i : best;
      }
      return best;
    }

    private static double drop(Slot slot, int source, int target) {
      return 0.1 * (slot.backlog(source) - (target == Network.DONE ? 0 : slot.backlog(target)));
    }

    private static double rate(double weight, double price, double capacity) {
      return weight > 0 ? Math.min(weight / (2 * price), capacity) : 0;
    }
  }

  @Test
  void fitsAPolicyThatKnowsNothingOfInstances() throws InterruptedException {
    try (Runner run =
        Runner.start(
            BuiltIn.catalog().add(new Naive()),
            meshOfFour(3),
            PolicySpec.parse("naive"),
            RunSettings.DEFAULTS)) {
      RunRecord result = run.complete();
      assertThat(result.policy()).contains("cluster", "naive");
      assertThat(result.stable()).isTrue();
      assertThat(result.cost())
          .isCloseTo(
              BuiltIn.run(meshOfFour(3), "dual:exclusive=false").cost(), withinPercentage(15));
    }
  }
}
