package weir.shell.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WholeRunTest extends DeskTest {
  @Test
  void givesThePromisedFields() {
    JsonObject result = desk.json("run paper --slots 400 --seed 3");
    assertThat(result.keySet())
        .contains("policy", "seed", "slots", "warmup", "cost", "backlog", "throughput", "delay")
        .contains("arrived", "completed", "queued", "stable", "slotsPerSecond");
    assertThat(result.get("policy").getAsString()).isEqualTo("two-timescale");
    assertThat(result.get("warmup").getAsLong()).isEqualTo(200);
    assertThat(result.get("completed").getAsDouble() + result.get("queued").getAsDouble())
        .isCloseTo(result.get("arrived").getAsDouble(), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "--slots 8000,                              settled,    Settled",
    "--slots 400,                               filling,    NOT SETTLED",
    "--slots 2000 --set services.*.rate=30,     overloaded, OVERLOADED",
    "--slots 2,                                 stalled,    STALLED"
  })
  void saysInWordsHowTheRunStands(String flags, String verdict, String words) {
    JsonObject result = desk.json("run paper " + flags);
    assertThat(result.get("verdict").getAsString()).isEqualTo(verdict);
    assertThat(result.get("stable").getAsBoolean()).isEqualTo(verdict.equals("settled"));
    assertThat(result.get("delay").isJsonNull()).isEqualTo(verdict.equals("stalled"));
    assertThat(desk.ok("run paper " + flags)).contains(words + ": ");
  }

  @Test
  void namesTheAdapterAndItsBase() {
    assertThat(
            desk.json("run paper --slots 5 --set vms.instances=2 --policy dual")
                .get("policy")
                .getAsString())
        .isEqualTo("cluster:base=dual");
  }

  @Test
  void showsDelaysAndUtilisationOnRequest() {
    String call = "run paper --slots 600 --set services.0.deadline=100 --delays --utilisation";
    assertThat(desk.ok(call)).contains("p95", "second", "utilisation", "busiest of 42");
    JsonObject result = desk.json(call);
    JsonArray delays = result.getAsJsonArray("delays");
    assertThat(delays.get(0).getAsJsonObject().get("late").getAsDouble())
        .isStrictlyBetween(0.0, 1.01);
    assertThat(delays.get(1).getAsJsonObject().get("late").isJsonNull()).isTrue();
    assertThat(result.getAsJsonObject("utilisation").getAsJsonArray("links").size()).isEqualTo(42);
  }

  @Test
  void aFaultFailsTheRunAndLeavesItsGoodSlots() throws IOException {
    desk.addFlaky();
    assertFails(
        1, "run paper --policy flaky --series " + file("out.csv"), "'flaky'", "slot 30", "oops");
    assertThat(Files.readAllLines(folder.resolve("out.csv"))).hasSize(31);
  }

  @Test
  void anOverloadBelowOnePercentIsNotStable() {
    String line =
        """
        run paper --set vms.price=0 --slots 1000 --set topology.mesh=1 --set vms.capacity=1 \
        --set 'services=[{"chain":["f"],"arrivals":%s}]'""";
    JsonObject above = desk.json(line.formatted("1.005"));
    assertThat(above.get("verdict").getAsString()).isEqualTo("overloaded");
    assertThat(above.get("stable").getAsBoolean()).isFalse();
    assertThat(desk.json(line.formatted("0.995")).get("verdict").getAsString())
        .isEqualTo("settled");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--set 'services.1={\"chain\":[\"f\",\"f\"],\"arrivals\":1e-6}'",
        "--set 'events=[{\"slot\":400,\"vm\":\"0\",\"state\":\"down\"},"
            + "{\"slot\":500,\"vm\":\"0\",\"state\":\"up\"},"
            + "{\"slot\":990,\"vm\":\"0\",\"state\":\"down\"}]'"
      })
  void anOverloadThatTheBacklogHidesIsFound(String flag) {
    String healthy =
        """
        run paper --set vms.price=0 --slots 1000 --set topology.mesh=1 \
        --set 'services=[{"chain":["f"],"arrivals":1}]'""";
    assertThat(desk.json(healthy).get("verdict").getAsString()).isEqualTo("settled");
    assertThat(desk.json(healthy + " " + flag).get("explanation").getAsString())
        .startsWith("OVERLOADED: the means do not show it yet");
  }

  @Test
  void namesACycleOfPricesThatTheMeasuredSlotsCut() {
    String price = "'vms.price={\"daily\":1,\"period\":200}'";
    assertThat(desk.ok("run paper --policy dual:epsilon=5 --slots 1000 --set " + price))
        .contains("2.5 times a cycle of about 200 slots");
  }

  @Test
  void aFallbackShowsInTheResult() {
    desk.addFlaky();
    String call = "run paper --slots 60 --policy flaky --fallback dual";
    assertThat(desk.json(call).get("fallback").getAsString()).isEqualTo("dual");
    assertThat(desk.ok(call)).contains("oops", "fell back to dual");
  }

  @ParameterizedTest
  @CsvSource({
    "--policy daul, dual",
    "--swap 5, SLOT=POLICY",
    "--fallback dual:epsilon=-1, > 0",
    "--time-limit 0, --time-limit",
    "--threads 0, --threads"
  })
  void badInputLeavesTheSeriesFileAlone(String flags, String words) throws IOException {
    Path series = Files.writeString(folder.resolve("out.csv"), "kept");
    assertFails(2, "run paper --series " + quoted(series) + " " + flags, words);
    assertThat(series).hasContent("kept");
  }
}
