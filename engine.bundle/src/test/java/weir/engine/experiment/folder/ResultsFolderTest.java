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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.api.BadInputException;
import weir.engine.experiment.Lab;
import weir.engine.experiment.Workers;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.summary.Summary;
import weir.sim.BoundEffort;
import weir.sim.HistoryEntry;
import weir.sim.Row;
import weir.sim.RunDetail;

class ResultsFolderTest {
  private static final String[] SWEEP = {"policy.epsilon=1,2", "topology.mesh=2,3"};

  private final Lab lab = new Lab();
  @TempDir Path root;

  private List<String> sweep(String folder, int threads, String... words) throws Exception {
    Experiment experiment = lab.plan(words);
    return Folders.fill(experiment, root.resolve(folder), null, lab.workers(experiment, threads));
  }

  @Test
  void noByteDependsOnTheNumberOfThreads() throws Exception {
    lab.bound = BoundEffort.QUICK;
    lab.delays = true;
    sweep("one", 1, SWEEP);
    sweep("five", 5, SWEEP);

    Map<String, String> files = content(root.resolve("one"));
    assertThat(content(root.resolve("five"))).isEqualTo(files);
    assertThat(files.get("runs.csv"))
        .startsWith("policy,policy.epsilon,topology.mesh,seed,")
        .hasLineCount(1 + 24);
    assertThat(files.get("summary.csv")).hasLineCount(1 + 8);
    assertThat(files.get("differences.csv")).hasLineCount(1 + 4);
    assertThat(files.get("delays.csv")).hasLineCount(1 + 48);
  }

  @Test
  void resumesAfterAnInterruptAndATornLine() throws Exception {
    sweep("whole", 2, SWEEP);
    Experiment experiment = lab.plan(SWEEP);
    Workers stopping =
        (jobs, sink) -> {
          lab.workers(experiment, 2).run(jobs.subList(0, 8), sink);
          throw new InterruptedException();
        };
    assertThatThrownBy(() -> Folders.fill(experiment, root.resolve("cut"), null, stopping))
        .isInstanceOf(InterruptedException.class);
    assertThatThrownBy(() -> StoredExperiment.read(root.resolve("cut")).comparison())
        .hasMessageContaining("lacks 10 of the experiment's 18 jobs");
    Path journal = root.resolve("cut/journal.txt");
    String lines = Files.readString(journal).replaceFirst("\"cost\":", "\"cost\":1");
    Files.writeString(journal, lines.substring(0, lines.length() - 40));

    lab.runs.set(0);
    assertThat(sweep("cut", 2, SWEEP)).singleElement().asString().contains("2 of its lines");

    assertThat(lab.runs).hasValue(12);
    assertThat(content(root.resolve("cut"))).isEqualTo(content(root.resolve("whole")));
  }

  @Test
  void triesOnlyTheFailedRunAgain() throws Exception {
    sweep("out", 2, "brittle");
    assertThat(root.resolve("out/runs.csv")).content().contains("brittle,2,600,300,,,", "broke");

    lab.fatalSeed = -1;
    lab.runs.set(0);
    sweep("out", 2, "brittle");

    assertThat(lab.runs).hasValue(1);
    assertThat(root.resolve("out/runs.csv")).content().doesNotContain("failed");
  }

  @Test
  void leavesAnotherExperimentAsItIs() throws Exception {
    sweep("out", 2, "fixed");
    Map<String, String> before = content(root.resolve("out"));

    assertThatThrownBy(() -> sweep("out", 2, "tuned")).hasMessageContaining("[fixed], not [tuned]");
    lab.scenario = lab.scenario.with("slots=601");
    assertThatThrownBy(() -> sweep("out", 2, "fixed"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'slots' differs");
    assertThat(content(root.resolve("out"))).isEqualTo(before);
  }

  @Test
  void takesNoLinesFromAnotherExperimentsJournal() throws Exception {
    sweep("theirs", 2, "tuned");
    sweep("ours", 2, "fixed");
    Map<String, String> before = content(root.resolve("ours"));
    Files.write(
        root.resolve("ours/journal.txt"), Files.readAllBytes(root.resolve("theirs/journal.txt")));

    assertThat(sweep("ours", 2, "fixed")).hasSize(1);
    assertThat(content(root.resolve("ours"))).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"runs.csv", "scenario.json", "experiment.json", "report.html", "details"})
  void overwritesNoFileOfTheUsers(String name) throws Exception {
    Files.writeString(root.resolve(name), "mine");

    assertThatThrownBy(() -> sweep(".", 2, "fixed"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(name);
    assertThat(content(root)).isEqualTo(Map.of(name, "mine"));
  }

  @Test
  void refusesASecondWriterUntilTheFirstIsDone() throws Exception {
    try (ResultsFolder ignored = Folders.open(lab.plan("fixed"), root, null, List.of())) {
      assertThatThrownBy(() -> sweep(".", 2, "fixed")).hasMessageContaining("another Weir");
    }
    assertThat(sweep(".", 2, "fixed")).isEmpty();
  }

  @Test
  void namesNeverBecomeFormulas() throws Exception {
    lab.seeds = 1;
    sweep("out", 2, "fixed", "services.0.name=\"=1+1\",\" @x\",\"a;=2\",\"-3\"");

    assertThat(Files.readAllLines(root.resolve("out/summary.csv")))
        .extracting(line -> line.split(",", -1)[1])
        .containsExactly("services.0.name", "'=1+1", "' @x", "\"a;=2\"", "-3");
  }

  @Test
  void addsNothingToTheFolderOfAnotherRelease() throws Exception {
    Path kept = Path.of(getClass().getResource("/kept/results-1").toURI());
    Files.copy(kept.resolve("experiment.json"), root.resolve("experiment.json"));

    assertThatThrownBy(() -> sweep(".", 1, SWEEP))
        .hasMessageContainingAll("release 1.0.0 of Weir", "can be read", "weir compare paper dual")
        .hasMessageNotContaining("delete");
    assertThat(root.resolve("experiment.json"))
        .hasSameBinaryContentAs(kept.resolve("experiment.json"));
  }

  @Test
  void opensTheKeptFolderAndRefusesALaterFormat() throws Exception {
    Path kept = Path.of(getClass().getResource("/kept/results-1").toURI());
    Summary comparison = StoredExperiment.read(kept).comparison();

    assertThat(comparison.rows())
        .extracting(Row::spec)
        .startsWith("dual:epsilon=1,period=1", "heuristic:epsilon=1,period=1");
    String firstLine = Files.readAllLines(kept.resolve("summary.csv")).get(1);
    Row first = comparison.rows().get(0);
    assertThat(firstLine)
        .contains("," + first.cost().mean() + ",", "," + first.bound().mean() + ",");
    assertThat(first.services()).containsExactly("first", "second");
    RunDetail detail = comparison.detail(first).orElseThrow();
    assertThat(detail.curve()).allMatch(point -> point.slots() > 0 && point.backlog() > 0);
    assertThat(detail.marks())
        .extracting(RunDetail.Mark::kind)
        .containsOnly(HistoryEntry.Kind.EVENT);

    String manifest = Files.readString(kept.resolve("experiment.json"));
    Files.writeString(
        root.resolve("experiment.json"), manifest.replaceFirst("\"format\": 1", "\"format\": 2"));
    assertThatThrownBy(() -> StoredExperiment.read(root)).hasMessageContaining("later release");
  }
}
