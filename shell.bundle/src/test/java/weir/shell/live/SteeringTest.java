package weir.shell.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SteeringTest extends DeskTest {
  private long slot(String flags) {
    return desk.json("status" + flags).get("slot").getAsLong();
  }

  @Test
  void changesByHandEqualTheSameEventsInTheScenario() {
    desk.ok(
        "open paper --slots 300; step 100; set vms.each.2.capacity=3; fail '0<->1' 4; step 100; repair 4; step 100");
    String byHand = desk.figures();
    String events =
        """
        [{"slot":100,"vm":"2","capacity":3},{"slot":100,"link":"0<->1","state":"down"},\
        {"slot":100,"vm":"4","state":"down"},{"slot":200,"vm":"4","state":"up"}]""";
    desk.ok("open paper --slots 300 --set 'events=" + events + "'; step 300");
    assertThat(desk.figures()).isEqualTo(byHand);
    assertThat(desk.ok("history")).contains("links 0->1, 1->0: down", "VM 4: up");
  }

  @Test
  void restatingTheFilesValueUndoesAnEvent() {
    desk.ok(
        """
        open paper --set services.*.arrivals=1 --set 'events=[{"slot":10,"service":"first","rate":70},{"slot":10,"service":"second","rate":0}]'
        step 20; set services.0.rate=7; step 10""");
    assertThat(desk.json("status").get("arrived").getAsDouble())
        .isCloseTo(10 * 14 + 10 * 70 + 10 * 7, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          set topology.mesh=9                     | the topology cannot change
          set seed=2                              | the seed cannot change
          set vms.capacity=1 links.latency=2      | latency cannot change
          set vms.capacty=1                       | capacity
          set slots=50                            | already done 60
          set warmup=70                           | warm-up
          set 'events=[{"slot":3,"vm":"0","state":"down"}]' | have happened
          set policy.epsilon=1                    | swap
          fail 1 99                               | 99
          swap daul                               | dual
          step -1                                 | forward
          status --name rnu1                      | run1
          open paper --name run1                  | already open
          play --pace 0                           | --pace
          """)
  void aRefusalLosesNothing(String line, String words) {
    desk.ok("open paper --slots 100; step 60");
    assertFails(2, line, words);
    desk.ok("step 40");
    String disturbed = desk.figures();
    desk.ok("open paper --slots 100; step 100");
    assertThat(disturbed).isEqualTo(desk.figures());
  }

  @Test
  void playingStopsAtTheEndAndSteppingGoesPastIt() {
    desk.ok("open paper --slots 100; play --wait");
    assertThat(desk.call("play").err()).contains("set slots=200");
    desk.ok("step 30");
    assertThat(slot("")).isEqualTo(130);
    assertThat(desk.json("result").get("warmup").getAsLong()).isEqualTo(50);
  }

  @Test
  void aRunCanBeShortenedToLessThanItsWarmup() {
    JsonObject result = desk.json("open paper; step 200; set slots=300; step 100; result");
    assertThat(result.get("slots").getAsLong()).isEqualTo(300);
    assertThat(result.get("warmup").getAsLong()).isEqualTo(200);
  }

  @Test
  void steppingStopsWhereTheTracesDo() {
    desk.ok("open " + quoted(Desk.conformance("four-vms/scenario.json")));
    assertThat(desk.call("step 600").err()).contains("cannot go past slot 500");
    assertThat(slot("")).isEqualTo(500);
    assertFails(2, "step", "cannot go past slot 500");
  }

  @Test
  void aPlayingRunTakesCommandsAndLeavesOthersAlone() throws InterruptedException {
    desk.ok("open paper --name idle; open paper --slots 1000000000 --name busy; play --pace 2000");
    for (String line :
        List.of("swap learn-and-adapt", "set services.0.rate=9", "fail 3", "repair 3")) {
      long before = slot("");
      while (slot("") == before) {
        Thread.sleep(5);
      }
      desk.ok(line);
    }
    assertThat(desk.json("status").get("state").getAsString()).isEqualTo("playing");
    desk.ok("pause");
    String played = desk.figures();
    desk.ok(desk.ok("history --script"));
    assertThat(desk.figures()).isEqualTo(played);
    assertThat(slot(" --name idle")).isZero();
    assertThat(desk.ok("close --name busy; runs")).contains("idle", "run1").doesNotContain("busy");
  }

  @Test
  void aFaultPausesTheRunAndItsScriptStillReplays() {
    desk.addFlaky();
    desk.ok(
        "open paper --policy learn-and-adapt; step 10; swap learn-and-adapt --fresh; step 10; swap flaky");
    assertFails(1, "play --wait", "'flaky'", "slot 30", "swap");
    assertThat(desk.json("status").get("state").getAsString()).isEqualTo("failed");
    desk.ok("save " + file("failed") + "; restore " + file("failed"));
    assertFails(1, "step", "'flaky'", "slot 30");
    assertFails(1, "play", "'flaky'", "slot 30");
    desk.ok("swap dual; step 20");
    String mended = desk.figures();
    desk.ok(desk.ok("history --script"));
    assertThat(desk.figures()).isEqualTo(mended);
  }

  @Test
  void forksMeetTheSameTraffic() {
    desk.ok(
        "open paper --policy learn-and-adapt --name a; step 100; fork --name b; fork c --policy dual");
    List<JsonObject> ends =
        Stream.of("a", "b", "c").map(name -> desk.json("step 100 --name " + name)).toList();
    assertThat(ends).extracting(end -> end.get("arrived")).containsOnly(ends.get(0).get("arrived"));
    assertThat(ends.get(0).get("totalCost"))
        .isEqualTo(ends.get(1).get("totalCost"))
        .isNotEqualTo(ends.get(2).get("totalCost"));
  }

  @Test
  void aPipedChartMarksSwapsInPlainText() {
    assertThat(desk.ok("open paper; watch")).contains("nothing to draw");
    String chart = desk.ok("step 500; swap dual; step 500; watch");
    assertThat(chart)
        .contains("cost per slot", "backlog", "-A-", "A  At slot 500: swapped to dual")
        .matches("[ -~\\n]*");
  }

  @Test
  void withoutARunItSaysHowToOpenOne() {
    assertFails(2, "step", "open SCENARIO");
  }

  @ParameterizedTest
  @ValueSource(strings = {"step 100", "play --wait", "run paper --policy early --fallback flaky"})
  void aFallbackThatFailsDoesNotHideTheFirstFault(String line) {
    desk.addFlaky();
    desk.catalog.add(
        setup -> (slot, decision) -> decision.install(0, slot.number() < 5 ? 0 : 99),
        Map.of("weir.policy.name", "early"));
    desk.ok("open paper --policy early --fallback flaky");
    Desk.Reply reply = desk.call(line);
    assertThat(reply.code()).isOne();
    assertThat(reply.err())
        .contains("'early' failed at slot 5", "fell back to flaky")
        .containsOnlyOnce("'flaky' failed at slot 30");
  }

  @Test
  void aResultSaysWhenItsPolicyHasNotDecidedYet() {
    assertThat(desk.ok("open paper; step 50; swap dual; result"))
        .contains("from before dual took over")
        .doesNotContain("mix");
    assertThat(desk.call("result --json").err()).contains("from before dual took over");
    assertThat(desk.ok("step; result")).contains("mix").doesNotContain("took over");
  }

  @Test
  void aReplayGivesASlowPolicyAsMuchTime() {
    desk.ok(desk.ok("open paper --time-limit 90.5; step; history --script"));
    assertThat(SharedRuns.pick(desk.weir, "run2").timeLimit()).hasMillis(90_500);
  }
}
