package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import weir.felix.harness.Result;
import weir.felix.harness.Weir;

class ObserverPluginTest extends InFelix {
  private static final Path EXAMPLE = Weir.CHECKOUT.resolve("examples/plugins/Hotspot.java");
  private static final String RUN = "run paper --slots 200 --json";

  private void loadEdited(String from, String to) throws Exception {
    String source = Files.readString(EXAMPLE);
    assertThat(source).contains(from);
    load(Files.writeString(home.resolve("Hotspot.java"), source.replace(from, to))).expect(0);
  }

  @Test
  void theExampleAddsAFigureAndAColumnUntilItIsUnloaded() throws Exception {
    load(EXAMPLE).expect(0);
    Path series = home.resolve("series.csv");
    JsonObject figures = run(RUN + " --series '" + series + "'").json().getAsJsonObject("figures");
    List<String> rows = Files.readAllLines(series);
    assertThat(rows.get(0)).endsWith(",hotspot.now");
    double sum = 0;
    for (String row : rows.subList(101, 201)) {
      sum += Double.parseDouble(row.substring(row.lastIndexOf(',') + 1));
    }
    assertThat(figures.get("hotspot.mean").getAsDouble()).isPositive().isEqualTo(sum / 100);
    run("unload hotspot");
    assertThat(run(RUN).out()).doesNotContain("hotspot");
  }

  @Test
  void itGoesOnThroughACheckpointAndAnUpdate() throws Exception {
    load(EXAMPLE).expect(0);
    String checkpoint = "'" + home.resolve("run.weir") + "'";
    run(
        "open paper --slots 200; step 120; save "
            + checkpoint
            + "; close; restore "
            + checkpoint
            + "; step 10");
    loadEdited("Adds the figure", "Gives the figure");
    assertThat(run("step 10; history; close; unload hotspot").out())
        .contains("keeping what it had measured")
        .doesNotContain("left out");
  }

  @Test
  void aFaultIsNamedWithItsLineAndLeavesTheRunUnharmed() throws Exception {
    double cost = run(RUN).json().get("cost").getAsDouble();
    loadEdited("sumAndCount[1]++", "sumAndCount[2]++");
    Result result = run(RUN);
    run("unload hotspot");
    assertThat(result.json().get("cost").getAsDouble()).isEqualTo(cost);
    assertThat(result.out()).doesNotContain("hotspot.mean");
    assertThat(result.err()).contains("'hotspot'", "left out", "(at Hotspot.java:");
  }
}
