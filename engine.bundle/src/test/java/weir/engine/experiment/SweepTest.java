package weir.engine.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.api.Parameter;
import weir.api.PolicyProvider;
import weir.engine.bound.Bound;
import weir.engine.catalog.PolicySpec;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.result.MemoryStore;
import weir.engine.experiment.result.StoredFigures;
import weir.engine.experiment.summary.Summary;
import weir.engine.run.RunRecord;
import weir.engine.run.RunSettings;
import weir.engine.run.Runner;
import weir.model.guard.Watchdog;
import weir.model.scenario.ScenarioModel;
import weir.sim.BoundEffort;
import weir.sim.Comparison;
import weir.sim.CurvePoint;
import weir.sim.Difference;
import weir.sim.Estimate;
import weir.sim.Row;
import weir.sim.RunDetail;

class SweepTest {
  private final Lab lab = new Lab();

  @Test
  void eachSampleIsTheRunAndTheBoundOfItsSeed() throws Exception {
    lab.bound = BoundEffort.FULL;
    lab.scenario = lab.scenario.with("vms.capacity={\"uniform\":[3,6]}").with("slots=4000");
    Row row = lab.compare("tuned", "policy.epsilon=2,0.5").rows().get(1);

    ScenarioModel third = lab.scenario.with("seed=3").load().scenario();
    PolicySpec spec = PolicySpec.parse("tuned:epsilon=0.5");
    try (Runner run = Runner.start(lab.catalog, third, spec, RunSettings.DEFAULTS)) {
      RunRecord alone = run.complete();
      double bound = Bound.of(third).value().orElseThrow();
      assertThat(row.samples().get(2).run().orElseThrow()).isEqualTo(StoredFigures.of(alone));
      assertThat(row.samples().get(2).gap()).isEqualTo(alone.cost() / bound - 1);
    }
  }

  @Test
  void differencesArePairedBySeed() throws Exception {
    Summary comparison = lab.compare("tuned:epsilon=2", "fixed");

    // The two are one policy under two names: the rows vary by seed, and their difference does not.
    Difference difference = comparison.differences().get(0);
    assertThat(difference.row().cost().margin()).isPositive();
    assertThat(difference.cost()).isEqualTo(new Estimate(0, 0));
  }

  @Test
  void aFailedRunIsReportedAndTheOthersAreKept() throws Exception {
    Summary comparison = lab.compare("fixed", "brittle");

    Comparison.Failure failure = comparison.failures().get(0);
    assertThat(comparison.failures()).hasSize(1);
    assertThat(failure.job()).isEqualTo("brittle, seed 2");
    assertThat(failure.message()).contains("slot 0", "broke");
    assertThat(comparison.rows()).extracting(Row::runs).containsExactly(3, 2);
    assertThat(comparison.rows().get(1).state()).isEqualTo("FAILED (1 of 3 seeds)");
    assertThat(comparison.differences().get(0).pairs()).isEqualTo(2);
  }

  @Test
  void aPolicyThatServesNothingIsCheapestButHasNoGapAndDoesNotWin() throws Exception {
    lab.bound = BoundEffort.QUICK;
    lab.scenario = lab.scenario.with("slots=4000");
    Summary comparison = lab.compare("idle", "fixed");

    Row idle = comparison.rows().get(0);
    assertThat(idle.cost().mean()).isZero();
    assertThat(idle.delay().exists()).isFalse();
    assertThat(idle.gap().exists()).isFalse();
    assertThat(idle.whyNoGap()).contains("still filling");
    assertThat(comparison.winners())
        .extracting(it -> it.row().policy())
        .containsExactly("fixed", "fixed");
  }

  @Test
  void anOverloadIsNamedWithAndWithoutTheBound() throws Exception {
    lab.seeds = 1;
    for (BoundEffort effort : List.of(BoundEffort.NONE, BoundEffort.QUICK)) {
      lab.bound = effort;
      Row row = lab.compare("fixed", "services.*.rate=100").rows().get(0);

      assertThat(row.state()).isEqualTo("OVERLOADED");
      assertThat(row.stable()).isFalse();
      assertThat(row.bound().exists()).isFalse();
    }
  }

  @Test
  void keepsWhatAReportDrawsOfTheFirstSeed() throws Exception {
    lab.scenario = lab.scenario.with("events=[{\"slot\":5,\"link\":\"0->1\",\"capacity\":9}]");
    Experiment experiment = lab.plan("fixed");
    int job = experiment.plan().job(experiment.plan().cells().get(0).batch(), 0);

    RunDetail detail =
        new Worker(lab.catalog, experiment, Watchdog.DEFAULT_LIMIT).work(job, 1).detail();
    assertThat(detail.seed()).isEqualTo(1);
    assertThat(detail.curve().stream().mapToLong(CurvePoint::slots).sum()).isEqualTo(600);
    assertThat(detail.marks()).extracting(RunDetail.Mark::slot).containsExactly(5L);
    assertThat(detail.vms()).hasSize(2).allMatch(vm -> vm.vnfs().size() == 1 && vm.load() > 0);
    assertThat(detail.links()).hasSize(2).allMatch(link -> link.load() > 0);
  }

  @Test
  void aPolicyThatIsReplacedMidWayFailsItsRuns() throws Exception {
    Map<String, String> named = Map.of("weir.policy.name", "edited");
    PolicyProvider first = setup -> (slot, decision) -> {};
    lab.catalog.add(first, named);
    Experiment experiment = lab.plan("edited");
    lab.catalog.withdraw(first);
    lab.catalog.add(setup -> (slot, decision) -> {}, named);

    Jobs sweep = lab.run(experiment, new MemoryStore());

    assertThat(sweep.failures()).hasSize(3);
  }

  @Test
  void aFileThatChangesMidWayFailsItsRuns(@TempDir Path folder) throws Exception {
    Path trace = Files.writeString(folder.resolve("prices.csv"), "0,1\n" + "1,1\n".repeat(10));
    JsonObject price = new JsonObject();
    price.addProperty("trace", trace.toString());
    lab.scenario = lab.scenario.with("vms.price=" + price).with("slots=10");
    Experiment experiment = lab.plan("fixed", "vms.capacity=5,6,7");
    Files.writeString(trace, "0,1\n" + "2,2\n".repeat(10));

    Jobs sweep = lab.run(experiment, new MemoryStore());

    assertThat(sweep.failures().get(0).message()).contains("prices.csv: has changed");
  }

  @Test
  void aJobFailsIfItsPolicysFileHasChangedSinceThePlan(@TempDir Path folder) throws Exception {
    lab.offer("tabled", 0, List.of(Parameter.file("table", "")), setup -> (slot, decision) -> {});
    Path table = Files.writeString(folder.resolve("table"), "1");
    Experiment experiment = lab.plan("tabled:table=" + table);
    Worker worker = new Worker(lab.catalog, experiment, Duration.ofMinutes(1));

    assertThat(worker.work(0, 1).result().succeeded()).isTrue();
    Files.writeString(table, "2");
    assertThat(worker.work(1, 1).result().toString())
        .contains("has changed since the experiment began");
  }
}
