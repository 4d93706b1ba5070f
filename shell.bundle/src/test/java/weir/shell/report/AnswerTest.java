package weir.shell.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.result.Delivery;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.result.MemoryStore;
import weir.engine.experiment.result.Store;
import weir.engine.experiment.result.StoredFigures;
import weir.engine.experiment.summary.Summary;
import weir.sim.BoundEffort;
import weir.sim.BoundFigures;
import weir.sim.Caveat;
import weir.sim.Health;

/** The words for figures that are made up, so that each case is reached for sure. */
class AnswerTest {
  private final Store store = new MemoryStore();
  private final List<Plan.Variant> variants = new ArrayList<>();
  private final List<Plan.Batch> batches = new ArrayList<>();
  private final List<Plan.Cell> cells = new ArrayList<>();
  private int seeds = 2;
  private double excess;
  private String bias = "";

  private void scenario(double bound, double distance) {
    Map<String, String> settings = Map.of("topology.mesh", String.valueOf(4 + variants.size()));
    variants.add(new Plan.Variant(settings, 4, 12, 1, 100, 50, Map.of(), batches.size()));
    batch(null, (job, seed) -> JobResult.of(job, new BoundFigures(bound, distance, List.of())));
  }

  private void policy(String name, Health health, double delay, double... costs) {
    cells.add(
        new Plan.Cell(
            name, variants.get(variants.size() - 1).settings(), List.of(), batches.size()));
    batch(
        name,
        (job, seed) ->
            JobResult.of(
                job,
                new StoredFigures(
                    costs[seed],
                    2 * delay,
                    delay,
                    2,
                    excess,
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    0,
                    health == Health.SETTLED,
                    health,
                    "Trouble.",
                    bias,
                    List.of(),
                    List.of(),
                    "",
                    Map.of(),
                    List.of())));
  }

  private void batch(String policy, BiFunction<Integer, Integer, JobResult> result) {
    for (int seed = 0; seed < seeds; seed++) {
      store.add(new Delivery(result.apply(batches.size() * seeds + seed, seed), null));
    }
    batches.add(new Plan.Batch(variants.size() - 1, policy));
  }

  private Summary comparison() {
    return new Summary(
        new Plan(
            "made-up",
            new JsonObject(),
            List.of(),
            seeds,
            BoundEffort.QUICK,
            false,
            variants,
            batches,
            cells),
        store,
        null,
        List.of());
  }

  @Test
  void namesTheCheapestAndTheQuickest() {
    scenario(100, 0);
    policy("thrifty", Health.SETTLED, 400, 100, 120);
    policy("quick", Health.SETTLED, 40, 111, 131);

    assertThat(comparison().answer())
        .isEqualTo(
            "thrifty is cheapest, at 110.0 per slot, 10.0% above the bound; quick has the lowest"
                + " delay, 40.00 slots against 400.0, for 10.0% more cost.");
    assertThat(ComparisonText.of(comparison())).containsPattern("quick +thrifty +\\+11.00 +-720");
  }

  @Test
  void anOutlierTakesNoDigitsFromOtherRows() {
    scenario(100, 0);
    policy("close", Health.SETTLED, 40, 117.46, 117.54);
    policy("closer", Health.SETTLED, 40, 0.50001, 0.50002);
    policy("outlier", Health.SETTLED, 40, 8.49e6, 8.50e6);

    List<String> lines = ComparisonText.means(comparison()).toString().lines().skip(2).toList();

    assertThat(String.join("\n", lines))
        .contains("117.5 ± 0.5", "0.50002 ± 0.00006", "8,495,000 ± 63,531");
    assertThat(lines.stream().map(line -> line.indexOf('±')).distinct()).hasSize(1);
  }

  @Test
  void seedsThatAreAllAlikeGiveNoInterval() {
    scenario(100, 0);
    policy("fixed", Health.SETTLED, 40, 110, 110);
    assertThat(ComparisonText.of(comparison()))
        .doesNotContain("±")
        .contains("The seeds change nothing: ");

    policy("random", Health.SETTLED, 40, 110, 112);
    assertThat(warnings())
        .singleElement()
        .asString()
        .startsWith("The seeds change nothing for fixed");
  }

  @Test
  void showsNoGapWhereTheMeasuredSlotsCutACycle() {
    scenario(100, 0);
    excess = 0.03;
    policy("rising", Health.SETTLED, 40, 98, 99);
    excess = -0.03;
    policy("falling", Health.SETTLED, 40, 130, 131);
    excess = 0.002;
    policy("level", Health.SETTLED, 40, 110, 111);

    assertThat(comparison().rows())
        .extracting(row -> row.gap().exists())
        .containsExactly(false, false, true);
    assertThat(ComparisonText.of(comparison())).contains("whole cycles");
  }

  @Test
  void aLeadWithinChanceIsNoWin() {
    scenario(100, 0);
    policy("a", Health.SETTLED, 40, 110, 120);
    policy("b", Health.SETTLED, 50, 112, 119);

    assertThat(comparison().answer()).contains("(too close to call against b), and also has");
  }

  @Test
  void aRowThatIsStillFillingNeitherWinsNorShowsAGap() {
    scenario(100, 0);
    policy("hoarder", Health.FILLING, 1, 5, 6);
    policy("honest", Health.SETTLED, 50, 112, 119);

    assertThat(comparison().answer())
        .startsWith("honest costs 115.5")
        .endsWith("This leaves out hoarder, which did not settle.");
    assertThat(ComparisonText.of(comparison()))
        .containsPattern("hoarder .* - +NOT SETTLED")
        .contains("can cost less than the bound");
  }

  @Test
  void aLoadThatCannotBeCarriedOverrulesARunThatLooksSettled() {
    scenario(Double.NaN, Double.NaN);
    policy("a", Health.SETTLED, 40, 110, 120);

    assertThat(comparison().answer()).startsWith("No policy wins: the network is overloaded");
    assertThat(comparison().rows().get(0).stable()).isFalse();
  }

  @Test
  void saysWhichScenarioTheAnswerIsForWhenTheOthersAreOverloaded() {
    for (double bound : new double[] {100, Double.NaN}) {
      scenario(bound, 0);
      policy("a", Health.SETTLED, 40, 110, 120);
    }

    assertThat(comparison().answer())
        .startsWith("With topology.mesh=4, a costs 115.0 per slot")
        .endsWith("This leaves out 1 row, which met an overload.");
  }

  @Test
  void countsWinsOverScenariosAndOwnsUpToOneSeedAndALooseBound() {
    seeds = 1;
    for (double costOfB : new double[] {120, 120, 105}) {
      scenario(100, 0.04);
      policy("a", Health.SETTLED, 50, 110);
      policy("b", Health.SETTLED, 40, costOfB);
    }

    assertThat(comparison().answer())
        .isEqualTo(
            "Over 3 scenarios, the lowest cost goes to a in 2 and b in 1; the lowest delay goes to b"
                + " in all. One seed cannot tell how sure that is.");
    assertThat(ComparisonText.of(comparison())).contains("up to 4.0%", "--full-bound");
  }

  @Test
  void saysWhereNoScenarioHasAClearWinner() {
    for (double delayOfB : new double[] {40, 50}) {
      scenario(100, 0);
      policy("a", Health.SETTLED, 50, 110, 120);
      policy("b", Health.SETTLED, delayOfB, 112, 119);
    }

    assertThat(comparison().answer())
        .isEqualTo(
            "Over 2 scenarios, the lowest cost has no clear winner; the lowest delay goes to b in 1,"
                + " and has no clear winner in 1.");
  }

  @Test
  void passesOnWhatBiasesASettledRow() {
    scenario(100, 0);
    policy("level", Health.SETTLED, 50, 110, 120);
    bias = "Half a cycle is extra.";
    policy("biased", Health.SETTLED, 40, 112, 119);

    assertThat(warnings())
        .containsExactly("biased, topology.mesh=4, seed 1: Half a cycle is extra.");
  }

  private List<String> warnings() {
    return comparison().caveats().stream()
        .filter(it -> it.kind().isWarning())
        .map(Caveat::text)
        .toList();
  }
}
