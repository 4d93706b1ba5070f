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

class WholeRunTest extends DeskTest {
  private static final String ONE_VM =
      """
      run paper --set vms.price=0 --slots 1000 --set topology.mesh=1 \
      --set 'services=[{"chain":["f"],"arrivals":1}]'""";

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

  @Test
  void anOverloadThatTheBacklogHidesIsFound() {
    assertThat(desk.json(ONE_VM).get("verdict").getAsString()).isEqualTo("settled");
    String endless =
        " --set 'services.1={\"name\":\"rare\",\"chain\":[\"f\",\"f\"],\"arrivals\":1e-6}'";
    assertThat(desk.json(ONE_VM + endless).get("explanation").getAsString())
        .startsWith("OVERLOADED: service 'rare' is starved");
    assertThat(
            desk.json(ONE_VM + " --set vms.capacity=0.99999 --warmup 990")
                .get("explanation")
                .getAsString())
        .startsWith("OVERLOADED: the means do not show it yet");
  }

  @ParameterizedTest
  @CsvSource({
    "1000, settled, false",
    "999, settled, true",
    "997, settled, true",
    "900, overloaded, false"
  })
  void anOverloadIsTheStateOnlyIfTheMeasuredSlotsShowIt(int slot, String verdict, boolean warned) {
    String call =
        ONE_VM + " --set 'events=[{\"slot\":%d,\"vm\":\"0\",\"state\":\"down\"}]'".formatted(slot);
    JsonObject result = desk.json(call);
    assertThat(result.get("verdict").getAsString()).isEqualTo(verdict);
    assertThat(result.get("warning").isJsonNull()).isEqualTo(!warned);
    assertThat(desk.ok(call).contains("Warning: An overload lies ahead")).isEqualTo(warned);
    assertThat(desk.call(call + " --json").err().contains("overload lies ahead")).isEqualTo(warned);
  }

  @Test
  void aLateFailureIsNotBlamedForQueuesThatWereFillingAnyway() {
    JsonObject result =
        desk.json(
            "run paper --slots 400 --set 'events=[{\"slot\":399,\"vm\":\"0\",\"state\":\"down\"}]'");
    assertThat(result.get("verdict").getAsString()).isEqualTo("filling");
    assertThat(result.get("warning").getAsString()).contains("slot 399");
  }

  @Test
  void aStarvedServiceIsNamed() {
    JsonObject result =
        desk.json("run paper --slots 8000 --set services.0.rate=14 --set services.1.rate=0.005");
    assertThat(result.get("verdict").getAsString()).isEqualTo("filling");
    assertThat(result.get("stable").getAsBoolean()).isFalse();
    assertThat(result.get("unsettledServices").toString()).isEqualTo("[\"second\"]");
    assertThat(result.get("explanation").getAsString()).contains("service 'second'");
  }

  @Test
  void trafficThatIsStuckIsLate() {
    String down = "{\"slot\":0,\"vm\":\"%d\",\"state\":\"down\"}";
    String events = String.join(",", down.formatted(0), down.formatted(1), down.formatted(2));
    String call =
        "run paper --policy dual:epsilon=2 --slots 8000 --delays --set services.*.deadline=100"
            + " --set 'events=["
            + events
            + "]'";
    JsonObject first = desk.json(call).getAsJsonArray("delays").get(0).getAsJsonObject();
    assertThat(first.get("late").getAsDouble()).isCloseTo(3 / 7.0, within(0.01));
    assertThat(first.get("leftOut").getAsDouble()).isCloseTo(3 / 7.0, within(0.01));
    assertThat(desk.ok(call)).contains("left out", "They leave out what is still queued");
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
