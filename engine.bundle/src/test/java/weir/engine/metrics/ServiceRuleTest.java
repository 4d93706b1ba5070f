package weir.engine.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import weir.sim.Health;

/** A small service beside one of 14 a slot that completes at once. */
class ServiceRuleTest {
  private static final int SLOTS = 20000;

  private Recorder recorder = recorder();
  private double backlog;

  private static Recorder recorder() {
    return new Recorder(List.of("big", "small"));
  }

  private void run(int from, int to, IntToDoubleFunction arrivals, IntToDoubleFunction capacity) {
    for (int slot = from; slot < to; slot++) {
      if (slot == SLOTS / 2) {
        recorder.endWarmup();
      }
      double arrived = arrivals.applyAsDouble(slot);
      double served = Math.min(backlog, capacity.applyAsDouble(slot));
      backlog += arrived - served;
      recorder.add(1, 5000 + backlog, 14 + arrived, 14 + served);
      recorder.addServices(new double[] {14, arrived}, new double[] {14, served});
    }
  }

  private Assessment judge(
      IntToDoubleFunction arrivals, IntToDoubleFunction capacity, double period) {
    recorder = recorder();
    backlog = 0;
    run(0, SLOTS, arrivals, capacity);
    return recorder.verdict(period, 0);
  }

  private static void assertNamed(Assessment verdict, Health kind, String words) {
    assertThat(verdict.health()).isEqualTo(kind);
    assertThat(verdict.services()).containsExactly("small");
    assertThat(verdict.words()).contains(words);
  }

  @Test
  void oneThatCompletesNothingIsStarved() {
    Assessment verdict = judge(slot -> 0.005, slot -> 0, 0);
    assertNamed(verdict, Health.FILLING, "'small' is starved: none of it completes, and 100 ");
    assertThat(verdict.stable()).isFalse();
  }

  @Test
  void oneThatFallsBehindStillGrows() {
    Assessment verdict = judge(slot -> 0.005, slot -> 0.0048, 0);
    assertNamed(verdict, Health.FILLING, "by 0.0002 services a slot (4% of the arrivals)");
    assertThat(verdict.stable()).isFalse();
  }

  @Test
  void soDoesOneThatIsLeftAloneNearTheEnd() {
    assertNamed(judge(slot -> 0.005, slot -> slot < 19500 ? 1 : 0, 0), Health.FILLING, "grows");
  }

  @Test
  void oneThatCatchesUpIsDraining() {
    Assessment verdict = judge(slot -> 0.005, slot -> slot < 9000 ? 0 : 0.008, 0);
    assertNamed(verdict, Health.DRAINING, "falls");
    assertThat(verdict.stable()).isTrue();
  }

  @Test
  void whatIsLeftOfOneThatHasEndedIsNoTrouble() {
    Assessment verdict = judge(slot -> slot < 1000 ? 2 : 0, slot -> backlog > 3 ? 1.9 : 1e-5, 0);
    assertThat(backlog).isPositive();
    assertThat(verdict.settled()).isTrue();
  }

  @Test
  void norIsOneThatStartsInTheLastSlot() {
    assertThat(judge(slot -> slot == SLOTS - 1 ? 1 : 0, slot -> 1, 0).settled()).isTrue();
  }

  @Test
  void aCycleFoolsItInNoPhase() {
    for (double period : new double[] {2880, 7000, 10000}) {
      for (int hour = 0; hour < 24; hour++) {
        double shift = hour / 24.0;
        IntToDoubleFunction daily =
            slot -> 0.005 * (1 + 0.6 * Math.sin(2 * Math.PI * (slot / period + shift)));
        assertThat(judge(daily, slot -> 0.006, period).services()).isEmpty();
        assertThat(judge(daily, slot -> 0.004, period).services()).containsExactly("small");
      }
    }
  }

  @Test
  void rareArrivalsThatAreServedRaiseNoAlarm() {
    for (double rate : new double[] {0.0005, 0.005, 0.05}) {
      for (int seed = 0; seed < 40; seed++) {
        SplittableRandom random = new SplittableRandom(seed);
        Assessment verdict = judge(slot -> random.nextDouble() < rate ? 1 : 0, slot -> 0.1, 0);
        assertThat(verdict.services()).as("rate %s, seed %s", rate, seed).isEmpty();
      }
    }
  }

  @Test
  void aRecordWithoutServicesGoesOnFromTheirBacklogs() {
    restoreTotalsAt(12000);
    assertNamed(recorder.verdict(0, 0), Health.FILLING, "and 100 services wait");
  }

  @Test
  void andSaysSoWhileThatIsTooLittleToJudge() {
    restoreTotalsAt(19000);
    assertThat(recorder.verdict(0, 0).warning()).contains("Only the total backlog is judged");
  }

  private void restoreTotalsAt(int slot) {
    run(0, slot, it -> 0.005, it -> 0);
    Map<String, double[]> saved = new HashMap<>(recorder.save());
    saved.keySet().retainAll(List.of("all", "measured"));
    recorder = recorder();
    recorder.restore(saved, () -> new double[] {0, backlog});
    run(slot, SLOTS, it -> 0.005, it -> 0);
  }
}
