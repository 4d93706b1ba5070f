package weir.engine.experiment.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static weir.engine.experiment.folder.Folders.content;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.api.BadInputException;
import weir.engine.experiment.Lab;
import weir.engine.experiment.Workers;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.plan.Shard;
import weir.engine.experiment.result.Delivery;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.result.StoredFigures;
import weir.sim.BoundEffort;
import weir.sim.Row;

class MergeTest {
  private final Lab lab = new Lab();
  @TempDir Path root;

  private Path sweep(String folder, String shard, String... words) throws Exception {
    Experiment experiment = lab.plan(words);
    Shard share = shard == null ? null : Shard.of(shard.charAt(0) - '0', shard.charAt(2) - '0');
    Folders.fill(experiment, root.resolve(folder), share, lab.workers(experiment, 2));
    return root.resolve(folder);
  }

  private Path merge(String folder, Path... shards) {
    try (ResultsFolder merged = new Merge(List.of(shards)).into(root.resolve(folder), it -> {})) {
      merged.finish();
    }
    return root.resolve(folder);
  }

  @Test
  void givesTheBytesOfAnUnshardedSweepInAnyOrderAndAlsoInPlace() throws Exception {
    lab.bound = BoundEffort.QUICK;
    String[] words = {"tuned", "brittle", "topology.mesh=2,3"};
    Map<String, String> whole = content(sweep("whole", null, words));
    Path[] shards = new Path[4];
    for (int i = 0; i < shards.length; i++) {
      shards[i] = sweep("part" + i, (shards.length - i) + "/4", words);
    }

    assertThat(content(merge("merged", shards))).isEqualTo(whole);
    assertThat(content(merge("part2", shards))).isEqualTo(whole);
  }

  @Test
  void namesMissingAndUnfinishedShardsAndWritesNothing() throws Exception {
    Path first = sweep("a", "1/3");
    Path third = sweep("c", "3/3");
    Files.writeString(third.resolve("journal.txt"), "");

    assertThatThrownBy(() -> merge("merged", first, third))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("shard 2/3 is missing; shard 3/3 in " + third + " is unfinished");
    assertThat(root.resolve("merged")).doesNotExist();
  }

  @Test
  void aShardThatLostItsCurvesIsUnfinished() throws Exception {
    Path first = sweep("a", "1/2", "fixed");
    Path second = sweep("b", "2/2", "fixed");
    Files.delete(first.resolve("details/job-0.json"));

    assertThatThrownBy(() -> merge("merged", first, second))
        .hasMessageContaining("shard 1/2 in " + first + " is unfinished");
  }

  @Test
  void takesTheKeptFolderAndGivesItsTables() throws Exception {
    Path kept = Path.of(getClass().getResource("/kept/results-1").toURI());

    Path merged = merge("merged", kept);

    for (String table : List.of("runs.csv", "summary.csv", "differences.csv", "delays.csv")) {
      // Later releases may add columns, but only at the end.
      assertThat(Files.readAllLines(merged.resolve(table)))
          .zipSatisfy(
              Files.readAllLines(kept.resolve(table)),
              (now, then) -> assertThat(now + ",").startsWith(then + ","));
    }
    assertThat(StoredExperiment.read(merged).comparison().rows())
        .flatExtracting(Row::figures)
        .isNotEmpty()
        .allMatch(run -> ((StoredFigures) run).isFromFirstRelease());
  }

  @Test
  void namesAForeignShard() throws Exception {
    Path ours = sweep("a", "1/2");
    lab.seeds = 4;
    Path foreign = sweep("b", "2/2");

    assertThatThrownBy(() -> merge("merged", ours, foreign))
        .hasMessageContaining(foreign + " (number of seeds: 4, not 3)");
  }

  @Test
  void refusesFoldersThatDisagree() throws Exception {
    Path honest = sweep("a", null, "fixed");
    StoredFigures other = (StoredFigures) lab.compare("tuned").rows().get(0).figures().get(0);
    Workers erratic =
        (jobs, sink) ->
            jobs.forEach(job -> sink.accept(new Delivery(JobResult.of(job, other), null)));
    Folders.fill(lab.plan("fixed"), root.resolve("b"), null, erratic);

    assertThatThrownBy(() -> merge("merged", honest, root.resolve("b")))
        .hasMessageContaining("different figures for fixed, seed 1");
  }
}
