package weir.shell.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.model.input.UserFiles;
import weir.model.text.Numbers;

class ReportCommandsTest {
  @TempDir Path folder;
  private Studio studio;

  @BeforeEach
  void start() throws IOException {
    studio = new Studio(folder);
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  @Test
  void aRunsReportHasItsFiguresItsCommandAndTheLibrarysLicence() throws IOException {
    studio.ok("run paper --slots 200 --report @run.html --json");

    double cost = JsonParser.parseString(studio.out).getAsJsonObject().get("cost").getAsDouble();
    assertThat(read("run.html"))
        .contains("two-timescale costs " + Numbers.of(cost), "<strong>NOT SETTLED</strong>")
        .contains("<pre>weir run paper --slots 200</pre>", "Permission to use, copy, modify");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          step 100; swap dual; step 100                          | dual      | false | false
          step 101; swap dual; step 99                           | The run   | true  | false
          step 200; swap dual                                    | heuristic | false | true
          step 150; swap dual; step 50; swap two-timescale       | The run   | true  | true
          step 100; swap two-timescale; swap dual; step 100      | dual      | false | false
          """)
  void theMeansAreCreditedToThePolicyThatDecidedTheMeasuredSlots(
      String script, String credited, boolean mixed, boolean undecided) throws IOException {
    studio.ok("open paper --slots 200 --policy heuristic");
    studio.ok(script.split("; "));
    studio.ok("report --out @run.html");

    String report = read("run.html");
    assertThat(report).contains(">" + credited + " costs ");
    assertThat(report.contains("mix before and after")).isEqualTo(mixed);
    assertThat(report.contains("has not decided a slot yet")).isEqualTo(undecided);
  }

  @Test
  void aFallbackIsAWarning() throws IOException {
    studio.ok("run paper --slots 50 --policy broken --fallback dual --report @run.html");

    assertThat(read("run.html"))
        .contains("A policy failed", "fell back to dual")
        .doesNotContain(Studio.HOSTILE);
  }

  @Test
  void aFoldersReportCanBeWrittenAgainByteForByte() throws IOException {
    studio.ok(
        "compare @hostile.json dual --seeds 2 --no-bound --out @results",
        "report @results --out @copy.html");

    assertThat(read("copy.html"))
        .isEqualTo(read("results/report.html"))
        .doesNotContain(Studio.HOSTILE);
  }

  @Test
  void aPolicyThatLacksTheVariedParameterHasOneRowAndSaysSoInTheFigure() throws IOException {
    studio.ok(
        "compare paper dual learn-and-adapt --vary policy.eta=1,2 --slots 50 --seeds 1 --no-bound --out @eta");

    assertThat(studio.out.lines().filter(line -> line.matches(" *- +dual .*"))).hasSize(1);
    assertThat(read("eta/report.html")).contains("dual – has no such parameter");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run @hostile.json --report @hostile.json | a report would overwrite it
          run paper --report @                     | is a folder
          report paper                             | run SCENARIO --report
          report @live.html                        | run SCENARIO --report
          report --out @hostile.json               | a report would overwrite it
          report @                                 | holds no experiment.json
          """)
  void refusesAndLosesNothing(String line, String message) throws IOException {
    String before = read("hostile.json");

    assertThat(studio.call(line)).isEqualTo(2);
    assertThat(studio.err).contains(message);
    assertThat(read("hostile.json")).isEqualTo(before);
    assertThat(UserFiles.list(folder)).hasSize(1);
  }
}
