package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.felix.harness.Result;
import weir.felix.harness.Weir;

/** Hot-loads the examples of a topology format, a trace format and a value model. */
class FormatsAndValuesTest {
  private static final String LOAD = "load Brite.java; load OpenMetrics.java; load Pareto.java; ";

  @TempDir private Path folder;

  @BeforeEach
  void copyTheExamples() throws IOException {
    for (String name :
        List.of(
            "Brite.java",
            "OpenMetrics.java",
            "Pareto.java",
            "waxman.brite",
            "requests.om",
            "plugged.json")) {
      Files.copy(Weir.CHECKOUT.resolve("examples/plugins").resolve(name), folder.resolve(name));
    }
  }

  @Test
  void aScenarioUsesAllThree() {
    Result result =
        Weir.in(folder)
            .script(
                LOAD
                    + "describe waxman.brite --json; describe plugged.json --json; run plugged.json --set vms.price.pareto.mean=0.55 --json; bound plugged.json --set vms.price.pareto.mean=0.55 --json")
            .expect(0);
    List<JsonObject> json = result.jsonLines();

    assertThat(json.get(0).get("topologyFormat").getAsString()).isEqualTo("brite");
    assertThat(json.get(0).get("links").getAsInt()).isEqualTo(10);
    assertThat(json.get(1).get("traces").toString()).contains("openmetrics");
    assertThat(json.get(1).getAsJsonArray("warnings")).isEmpty();
    // The trace has 4 requests a slot, and the model's rate is 3.
    assertThat(json.get(2).get("arrived").getAsDouble() / 4000).isBetween(6.9, 7.1);
    assertThat(json.get(3).get("bound").getAsDouble())
        .isBetween(1.0, json.get(2).get("cost").getAsDouble());
  }

  @Test
  void aReplayScriptBringsThemAndTheObserverAlong() throws IOException {
    Path observer = Weir.CHECKOUT.resolve("examples/plugins/Hotspot.java");
    Weir weir = Weir.in(folder);
    String steps = "open plugged.json; step 3000; history --script again.weir; result --json";
    Result first = weir.script(LOAD + "load '" + observer + "'; " + steps).expect(0);
    JsonObject original = first.jsonLines().get(0);

    Result replay = weir.script("source again.weir; result --json").expect(0);
    assertThat(replay.err()).isEqualTo(first.err());
    assertThat(original.getAsJsonObject("figures").keySet()).contains("hotspot.mean");
    for (String field : List.of("totalCost", "figures")) {
      assertThat(replay.jsonLines().get(0).get(field)).isEqualTo(original.get(field));
    }
  }

  @Test
  void pricesWithoutOutcomesHaveNoBoundAndAreNoOverload() throws IOException {
    Path source = folder.resolve("Pareto.java");
    Files.writeString(
        source, Files.readString(source).replaceFirst("@Override\\s+(.*)outcomes", "$1unused"));
    String priced = " paper --slots 400 --set vms.price.pareto.mean=0.5 --json";

    Result result =
        Weir.in(folder)
            .script("load Pareto.java; compare" + priced + " --seeds 2 heuristic; bound" + priced);

    assertThat(result.jsonLines().get(0).getAsJsonArray("rows")).hasSize(1);
    assertThat(result.jsonLines().get(0).toString()).contains("There is no bound");
    assertThat(result.out() + result.err()).doesNotContain("cannot be carried");
  }

  @Test
  void aRunOutlivesItsModelAndACheckpointAsksForIt() throws IOException {
    Weir weir = Weir.in(folder);
    String rest = "step 100; set vms.capacity=12; step 100; status --json";
    JsonObject whole =
        weir.script(
                LOAD
                    + "open plugged.json; step 100; save run.weir; unload pareto; unload brite; "
                    + rest)
            .expect(0)
            .jsonLines()
            .get(0);

    assertThat(weir.script("restore run.weir").expect(2).err())
        .contains("run.weir", "needs", "'brite'");
    Result same = weir.script(LOAD + "restore run.weir; " + rest).expect(0);
    assertThat(same.jsonLines().get(0).get("totalCost")).isEqualTo(whole.get("totalCost"));
    assertThat(same.err()).doesNotContain("another build");

    Path source = folder.resolve("Pareto.java");
    Files.writeString(source, Files.readString(source).replace("orElse(2.5)", "orElse(3.5)"));
    assertThat(weir.script(LOAD + "restore run.weir").expect(0).err())
        .contains("'pareto'", "another build")
        .doesNotContain("'brite' is another");
  }
}
