package weir.engine.experiment.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.api.BadInputException;
import weir.engine.experiment.Lab;
import weir.sim.BoundEffort;

class PlannerTest {
  private final Lab lab = new Lab();

  @Test
  void hasEachPolicyUnderEachCombination() throws Exception {
    Plan plan = lab.plan("topology.grid=[1,2],[2,2]", "vms.capacity=15,{\"uniform\":[1,2]}").plan();

    assertThat(plan.policies()).containsExactly("tuned", "fixed");
    assertThat(plan.variants()).extracting(Plan.Variant::vms).containsExactly(2, 2, 4, 4);
    assertThat(plan.cells()).hasSize(8);
    assertThat(plan.describe(plan.jobs() - 1))
        .isEqualTo("fixed, topology.grid=[2,2], vms.capacity={\"uniform\":[1,2]}, seed 3");
  }

  @Test
  void runsAPolicyWithoutTheVariedKeyOnceAndSaysSo() throws Exception {
    lab.bound = BoundEffort.QUICK;
    Experiment experiment = lab.plan("policy.epsilon=1,2");

    assertThat(experiment.plan().batches())
        .extracting(Plan.Batch::policy)
        .containsExactly(null, "tuned:epsilon=1", "fixed", "tuned:epsilon=2");
    assertThat(experiment.plan().cells()).extracting(Plan.Cell::batch).containsExactly(1, 2, 3, 2);
    assertThat(experiment.warnings())
        .singleElement()
        .asString()
        .contains("does not apply to fixed");
  }

  @Test
  void longerRunsAddNothingToTheWorkOfABound() throws Exception {
    lab.bound = BoundEffort.QUICK;
    Plan plan = lab.plan("fixed", "slots=100000,1000000").plan();
    Plan.Variant shorter = plan.variants().get(0);
    Plan.Variant longer = plan.variants().get(1);

    assertThat(plan.workOf(plan.job(longer.boundBatch(), 0)))
        .isEqualTo(plan.workOf(plan.job(shorter.boundBatch(), 0)));
    assertThat(plan.workOf(plan.job(plan.cells().get(1).batch(), 0)))
        .isEqualTo(10 * plan.workOf(plan.job(plan.cells().get(0).batch(), 0)));
  }

  @Test
  void neverLabelsARowWithAValueThatWasReplaced() throws Exception {
    Experiment experiment = lab.plan("tuned:epsilon=9", "policy.epsilon=1,2");

    assertThat(experiment.plan().policies()).containsExactly("tuned");
    assertThat(experiment.warnings()).singleElement().asString().contains("tuned:epsilon=9");
  }

  @Test
  void countsSeedsAndWarmUpForEachVariant() throws Exception {
    Plan plan = lab.plan("fixed", "seed=10,20", "slots=100").plan();

    assertThat(IntStream.range(0, plan.jobs()).mapToLong(plan::seedOf))
        .containsExactly(10L, 11L, 12L, 20L, 21L, 22L);
    assertThat(plan.variants()).extracting(Plan.Variant::warmup).containsOnly(50L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          policy.epsilom=1,2                                 | Did you mean 'epsilon'?
          fixed policy.epsilon=1                             | none of the policies has
          policy.epsilon=1,-1                                | -1
          vms.capacity=15,-3                                 | -3
          vms.capacty=15                                     | capacity
          vms.capacity=15,15                                 | given twice
          vms.capacity=15,                                   | empty
          topology.grid=[1,2                                 | bracket
          seed=1 seed=2                                      | given twice
          tuned tuned                                        | named twice
          tuned:epsilon=1 tuned:epsilon=2 policy.epsilon=3,4 | once the varied values apply
          tunde                                              | Did you mean 'tuned'?
          """)
  void refusesTheWholeBeforeAnythingRuns(String words, String message) {
    assertThatThrownBy(() -> lab.compare(words.split(" ")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
    assertThat(lab.runs).hasValue(0);
  }

  @ParameterizedTest
  @CsvSource({"0, give 1 or more", "2000000000, over the limit"})
  void refusesSeedsOutOfRange(int seeds, String message) {
    lab.seeds = seeds;
    assertThatThrownBy(lab::plan).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"0, 4", "5, 4", "1, 0", "-1, 2"})
  void refusesAShardThatDoesNotExist(int index, int count) {
    assertThatThrownBy(() -> Shard.of(index, count)).hasMessageContaining("I from 1 to N");
  }
}
