package weir.engine.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.sim.Health;

class VerdictTest {
  private static final double DAY = 2880;

  /** One fluid queue, which serves a share of its backlog up to a capacity. Arrivals average 10. */
  private static Assessment judge(
      int slots,
      double backlog,
      double share,
      double capacity,
      double swing,
      double shift,
      double period) {
    Recorder recorder = new Recorder(List.of("web"));
    SplittableRandom random = new SplittableRandom(7);
    for (int slot = 0; slot < slots; slot++) {
      if (slot == slots / 2) {
        recorder.endWarmup();
      }
      double arrived =
          random.nextDouble(8, 12) * (1 + swing * Math.sin(2 * Math.PI * (slot + shift) / DAY));
      double served = Math.min(capacity, share * backlog);
      backlog += arrived - served;
      recorder.add(1, backlog, arrived, served);
    }
    return recorder.verdict(period, 0);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          settled,                         0,      0.01,    20,   SETTLED,  true
          filling under a small epsilon,   0,      0.0001,  20,   FILLING,  false
          overload of 20%,                 0,      1,       8,    FILLING,  false
          overload of 0.5%,                0,      1,       9.95, FILLING,  true
          draining,                        100000, 1,       12,   DRAINING, true
          nothing completes,               0,      1,       0,    STALLED,  false
          """)
  void steadyTraffic(
      String name, double backlog, double share, double capacity, Health kind, boolean stable) {
    Assessment verdict = judge(20000, backlog, share, capacity, 0, 0, 0);
    assertThat(verdict.health()).as(name).isEqualTo(kind);
    assertThat(verdict.stable()).as(name).isEqualTo(stable);
  }

  @ParameterizedTest
  @CsvSource({"6000,2880", "8640,2880", "20000,2880", "5760,0", "8640,0", "12000,0", "20000,0"})
  void aDailyCycleFoolsItInNoPhase(int slots, double knownPeriod) {
    for (double shift = 0; shift < DAY; shift += 120) {
      Assessment carried = judge(slots, 0, 0.01, 12, 0.6, shift, knownPeriod);
      assertThat(carried.health()).as("carried, shift %s", shift).isEqualTo(Health.SETTLED);
      Assessment overloaded = judge(slots, 0, 0.01, 9.5, 0.6, shift, knownPeriod);
      assertThat(overloaded.stable()).as("overloaded, shift %s", shift).isFalse();
    }
  }

  @Test
  void aPaceOverWholeCyclesStandsBesideThatOfTheMeans() {
    Recorder recorder = new Recorder(List.of("web"));
    double backlog = 0;
    for (int slot = 0; slot < 500; slot++) {
      double served = slot < 100 ? 10 : 5;
      backlog += 10 - served;
      recorder.add(1, backlog, 10, served);
    }
    assertThat(recorder.verdict(400, 0).words())
        .contains("by 5 services a slot over the whole cycles from slot 100 to 500.")
        .contains("It grows by 4 services a slot (40% of the arrivals) over the measured slots.");
  }

  @Test
  void headroomTellsOverloadFromFilling() {
    Assessment growing = judge(2000, 0, 1, 8, 0, 0, 0);
    assertThat(growing.words()).startsWith("NOT SETTLED").contains("overloaded");
    assertThat(growing.withHeadroom(0.8, 0.8, "a link").words())
        .startsWith("OVERLOADED")
        .contains("fall by at least 20%", "a link");
    assertThat(growing.withHeadroom(0.9, 0.99995, "").words()).contains("at least 0.005%");
    assertThat(growing.withHeadroom(2.5, 2.5, "").words())
        .contains("can carry")
        .doesNotContain("overloaded");
  }

  @Test
  void headroomFindsAnOverloadThatShowsNoTrendYet() {
    Assessment slight = judge(20000, 10000, 1, 9.95, 0, 0, 0);
    assertThat(slight.settled()).isTrue();
    assertThat(slight.withHeadroom(1.1, 1.1, "")).isEqualTo(slight);
    Assessment proved = slight.withHeadroom(0.995, 0.995, "a link");
    assertThat(proved.health()).isEqualTo(Health.OVERLOADED);
    assertThat(proved.stable()).isFalse();
    assertThat(proved.words()).doesNotContain("no trend.");
  }

  @Test
  void partOfACycleIsStableInAnyPhaseAndIsNamed() {
    for (double shift = 0; shift < DAY; shift += 120) {
      Assessment verdict = judge(5400, 0, 0.01, 12, 0.6, shift, DAY);
      assertThat(verdict.words()).as("shift %s", shift).contains("0.938 times");
      assertThat(verdict.stable()).as("shift %s", shift).isTrue();
    }
    assertThat(judge(20000, 0, 0.01, 12, 0.6, 0, DAY).words()).contains("3.47 times");
    assertThat(judge(11520, 0, 0.01, 12, 0.6, 0, DAY).words()).doesNotContain("cycle");
  }

  @Test
  void fillingBeforeTheLastWholeCycleIsNotMissed() {
    Recorder recorder = new Recorder(List.of("web"));
    for (int slot = 0; slot < 4000; slot++) {
      recorder.add(1, Math.min(slot + 1, 1000), 10, slot < 1000 ? 9 : 10);
    }
    assertThat(recorder.verdict(DAY, 0).stable()).isFalse();
  }

  @Test
  void aSingleSlotCanBeJudged() {
    assertThat(judge(1, 0, 1, 8, 0, 0, 0).stable()).isFalse();
  }

  @Test
  void headroomLeavesTheAdviceOfADrainingRun() {
    Assessment draining = judge(20000, 100000, 1, 12, 0, 0, 0);
    assertThat(draining.withHeadroom(1.2, 1.2, "")).isEqualTo(draining);
    assertThat(draining.withHeadroom(0, 0, "a cut").health()).isEqualTo(Health.OVERLOADED);
  }

  @Test
  void aSwingThatBiasesTheMeansIsNamed() {
    Recorder recorder = new Recorder(List.of("web"));
    for (int slot = 1; slot <= 3500; slot++) {
      recorder.add(1, 500 - 500 * Math.cos(2 * Math.PI * slot / 1000), 10, 10);
    }
    assertThat(recorder.verdict(0, 0).words())
        .startsWith("Settled")
        .contains("ends 1000 services higher than it began (2.86% of the arrivals)");
    assertThat(recorder.verdict(0, 1000).words()).contains("3.5 times a cycle of about 1000 slots");
  }

  @ParameterizedTest
  @CsvSource({"1000, FILLING", "3000, SETTLED"})
  void aFewLevelSlotsHideNoRiseJustBeforeThem(int warmup, Health kind) {
    Recorder recorder = new Recorder(List.of("web"));
    for (int slot = 0; slot < warmup + 20; slot++) {
      if (slot == warmup) {
        recorder.endWarmup();
      }
      recorder.add(1, 5 * Math.min(slot + 1, 1000), 10, slot < 1000 ? 5 : 10);
    }
    assertThat(recorder.verdict(0, 0).health()).isEqualTo(kind);
  }
}
