package weir.reproduce.claim;

import static org.assertj.core.api.Assertions.assertThat;
import static weir.reproduce.claim.ClaimOutcome.FAILS;
import static weir.reproduce.claim.ClaimOutcome.HOLDS;
import static weir.reproduce.claim.ClaimOutcome.UNDECIDED;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import weir.report.Point;
import weir.sim.Health;

class JudgeTest {
  private static final Reading UNSETTLED = new Reading(List.of(1.0), Health.FILLING);

  private static Reading seeds(Double... values) {
    return new Reading(List.of(values), Health.SETTLED);
  }

  private static List<Reading> curve(Double... means) {
    return Stream.of(means).map(JudgeTest::seeds).toList();
  }

  @Test
  void aPercentageMayMissByFivePoints() {
    assertThat(Judge.about(seeds(134.0), seeds(100.0), 0.3))
        .isEqualTo(new Finding(HOLDS, "134.0 against 100.0 (+34.0%)", Rule.ABOUT));
    assertThat(Judge.about(seeds(31.0), seeds(100.0), -0.76).outcome()).isEqualTo(FAILS);
    assertThat(Judge.slightlyAbove(seeds(101.0), seeds(100.0)).outcome()).isEqualTo(HOLDS);
    assertThat(Judge.slightlyAbove(seeds(99.0), seeds(100.0)).outcome()).isEqualTo(FAILS);
    assertThat(Judge.slightlyAbove(seeds(106.0), seeds(100.0)).outcome()).isEqualTo(FAILS);
  }

  @Test
  void lessIsJudgedOnPairedSeeds() {
    Reading base = seeds(100.0, 200.0, 300.0);

    assertThat(Judge.less(seeds(95.0, 194.0, 295.0), base).outcome()).isEqualTo(HOLDS);
    assertThat(Judge.less(seeds(60.0, 220.0, 290.0), base).outcome()).isEqualTo(UNDECIDED);
    assertThat(Judge.less(seeds(99.9, 199.9, 299.9), base).outcome()).isEqualTo(FAILS);
  }

  @Test
  void aTrendMustMoveAndMustNotTurn() {
    assertThat(Judge.rises(curve(100.0, 99.9, 110.0)).outcome()).isEqualTo(HOLDS);
    assertThat(Judge.falls(curve(100.0, 99.9, 110.0)).outcome()).isEqualTo(FAILS);
    assertThat(Judge.rises(curve(100.0, 100.5)).outcome()).isEqualTo(FAILS);
    assertThat(Judge.rises(curve(100.0, 120.0, 110.0)))
        .isEqualTo(new Finding(FAILS, "100.0 to 110.0 by way of 120.0", Rule.TREND));
    assertThat(Judge.flat(curve(100.0, 104.0, 101.0)).outcome()).isEqualTo(HOLDS);
    assertThat(Judge.flat(curve(100.0, 106.0, 101.0)).outcome()).isEqualTo(FAILS);
  }

  @Test
  void whatHasNotSettledDecidesNothing() {
    assertThat(Judge.less(UNSETTLED, seeds(9.0)).outcome()).isEqualTo(UNDECIDED);
    assertThat(Judge.rises(List.of(UNSETTLED, seeds(9.0))).outcome()).isEqualTo(UNDECIDED);
    assertThat(Judge.falls(List.of(UNSETTLED, seeds(9.0), seeds(5.0))))
        .isEqualTo(new Finding(HOLDS, "9.000 to 5.000 (without 1 unsettled point)", Rule.TREND));
    assertThat(Judge.below(List.of(UNSETTLED), curve(9.0), List.of("a")).outcome())
        .isEqualTo(UNDECIDED);
  }

  @Test
  void oneExceptionBreaksAClaim() {
    Finding below = Judge.below(curve(1.0, 5.0), curve(2.0, 4.0), List.of("7 VMs", "20 VMs"));

    assertThat(below)
        .isEqualTo(
            new Finding(
                FAILS, "lower at 1 of 2, not at 20 VMs: 5.000 against 4.000 (+25.0%)", Rule.LESS));
    assertThat(Finding.all(List.of(Judge.less(seeds(1.0), seeds(2.0)), below)).outcome())
        .isEqualTo(FAILS);
  }

  @Test
  void aCurveHasConvergedOnlyOnceItStays() {
    List<Point> curve =
        List.of(new Point(1, 100), new Point(2, 120), new Point(3, 103), new Point(4, 99));

    assertThat(Judge.convergence(curve, 100)).isEqualTo(3);
    assertThat(Judge.convergence(curve, 120)).isInfinite();
  }
}
