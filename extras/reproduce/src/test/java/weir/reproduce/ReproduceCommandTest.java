package weir.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.command.Command;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.service.WeirService;
import weir.policy.paper.Heuristic;
import weir.policy.paper.LearnAndAdapt;
import weir.policy.paper.TwoTimescale;
import weir.shell.command.ShellConsole;
import weir.shell.dispatch.Call;
import weir.shell.experiment.CompareCommand;
import weir.shell.report.ReportService;
import weir.sim.Weir;
import weir.testing.Browser;
import weir.testing.Browsers;

class ReproduceCommandTest {
  private final Weir weir =
      new WeirService(
          new PolicyCatalog()
              .add(new TwoTimescale())
              .add(new Heuristic())
              .add(new LearnAndAdapt()));
  @TempDir Path folder;
  private String out;
  private String err;

  private int call(String line) {
    List<String> words = List.of(line.replace("@", folder + "/").split(" "));
    Command command =
        words.get(0).equals("compare")
            ? new CompareCommand(weir)
            : new ReproduceCommand(weir, new ReportService());
    StringWriter results = new StringWriter();
    StringWriter messages = new StringWriter();
    int code =
        Call.run(
            command,
            ShellConsole.of(results, messages),
            words.stream().skip(1).toArray(String[]::new));
    out = results.toString();
    err = messages.toString();
    return code;
  }

  private void ok(String line) {
    assertThat(call(line)).as("%s: %s", line, err).isZero();
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @ParameterizedTest
  @CsvSource({
    "--out @mine.txt, is a file",
    "--slots 0 --out @paper, --slots cannot be 0",
    "--seeds 0 --out @paper, --seeds"
  })
  void refusesAndLosesNothing(String flags, String message) throws IOException {
    Files.writeString(folder.resolve("mine.txt"), "mine");

    assertThat(call("reproduce " + flags)).isEqualTo(2);
    assertThat(err).contains(message);
    assertThat(read("mine.txt")).isEqualTo("mine");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  @ExtendWith(Browsers.class)
  void drawsThePapersFigures() throws Exception {
    ok("reproduce --slots 40 --seeds 1 --out @paper");

    try (Browser browser = new Browser(folder)) {
      browser.connect();
      browser.emulate(1280, "screen");
      browser.assertDraws(
          folder.resolve("paper/report.html"),
          "time epsilon variance rates size-cost size-backlog period");
      assertThat(browser.texts("#epsilon svg text")).contains("hollow: NOT SETTLED or STALLED");
    }
  }

  @Test
  void aReproductionLeavesAnotherReportAlone() throws IOException {
    Files.writeString(folder.resolve("report.html"), "mine");

    assertThat(call("reproduce --out @")).isEqualTo(2);
    assertThat(read("report.html")).isEqualTo("mine");
  }

  @Test
  void aReproductionTooShortToSettleDecidesNothingAndItsCommandsAreTrue() throws IOException {
    ok("reproduce --slots 40 --seeds 2 --out @paper --json");

    JsonObject result = JsonParser.parseString(out).getAsJsonObject();
    assertThat(result.getAsJsonArray("claims"))
        .isNotEmpty()
        .allMatch(
            claim -> claim.getAsJsonObject().get("verdict").getAsString().equals("undecided"));
    assertThat(read("paper/claims.csv")).hasLineCount(result.getAsJsonArray("claims").size() + 1);
    assertThat(
            read("paper/figures.csv").lines().skip(1).map(line -> line.substring(0, 1)).distinct())
        .containsExactly("1", "2", "3", "4", "5", "6", "7");
    String report = read("paper/report.html");
    ok("reproduce --slots 40 --seeds 2 --out @paper");
    assertThat(call("reproduce --slots 40 --seeds 3 --out @paper")).isEqualTo(2);
    assertThat(err).contains("paper: holds a reproduction", "number of seeds: 2, not 3");
    assertThat(read("paper/report.html")).isEqualTo(report);
    for (String study : List.of("size-at-28", "price-spread-0.5")) {
      String command =
          weir.results(folder.resolve("paper/" + study)).provenance().orElseThrow().recipe();
      ok(command.substring("weir ".length()).replace("'", "") + " --out @" + study);
      assertThat(read(study + "/runs.csv")).isEqualTo(read("paper/" + study + "/runs.csv"));
    }
  }
}
