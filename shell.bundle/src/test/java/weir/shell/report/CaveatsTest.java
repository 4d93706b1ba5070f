package weir.shell.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What limits a comparison's figures is in the terminal, the tables and the report alike. */
class CaveatsTest {
  @TempDir Path folder;
  private Studio studio;

  @BeforeEach
  void start() throws Exception {
    studio = new Studio(folder);
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve("out").resolve(file));
  }

  private List<String> column(String file, String heading) throws IOException {
    List<List<String>> rows = read(file).lines().map(it -> List.of(it.split(",", -1))).toList();
    int fromEnd = rows.get(0).size() - rows.get(0).indexOf(heading);
    return rows.stream().skip(1).map(row -> row.get(row.size() - fromEnd)).toList();
  }

  @Test
  void runsThatRepeatAreMarkedInEveryTable() throws IOException {
    studio.ok(
        "compare paper dual heuristic --vary policy.eta=2,3 learn-and-adapt --slots 50 --seeds 1"
            + " --no-bound --delays --out @out");

    String lacks = "policy.eta";
    assertThat(column("runs.csv", "ignored")).containsExactly(lacks, lacks, "", lacks, lacks, "");
    assertThat(column("delays.csv", "ignored")).hasSize(12).filteredOn(lacks::equals).hasSize(8);
    assertThat(column("differences.csv", "ignored")).containsExactly(lacks, "", "", lacks, "", "");
    assertThat(column("differences.csv", "against_ignored")).hasSize(6).containsOnly(lacks);
  }

  @Test
  void aFailureInTheLastSlotLeavesAWinnerAndAWarning() throws IOException {
    studio.ok(
        "compare paper dual:epsilon=1 --slots 3000 --seeds 2 --out @out"
            + " --set events=[{\"slot\":2999,\"vm\":\"0\",\"state\":\"down\"}]");

    assertThat(studio.out).doesNotContain("OVERLOADED").contains("dual:epsilon=1 costs ");
    assertThat(List.of(studio.out, read("runs.csv"), read("results.json"), read("report.html")))
        .allMatch(text -> text.contains("An overload lies ahead"));
  }

  @Test
  void aStarvedServiceIsNamedAndItsRowCannotWin() throws IOException {
    studio.ok(
        "compare paper dual --slots 8000 --seeds 2 --no-bound --out @out"
            + " --set services.0.rate=14 --set services.1.rate=0.005");

    assertThat(studio.out).contains("No policy wins");
    assertThat(List.of(studio.out, read("runs.csv"), read("results.json"), read("report.html")))
        .allMatch(text -> text.contains("service 'second'"));
  }
}
