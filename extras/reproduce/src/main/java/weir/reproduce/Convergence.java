package weir.reproduce;

import static weir.reproduce.Algorithm.TWO;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import weir.reproduce.claim.ClaimOutcome;
import weir.reproduce.claim.Finding;
import weir.reproduce.claim.Judge;
import weir.reproduce.claim.Rule;
import weir.sim.Health;
import weir.sim.RunFigures;
import weir.sim.Sample;

/** The race of the time-average costs to their steady state, by {@link Rule#SOONER}. */
final class Convergence {
  private Convergence() {}

  /** That Algorithm 2 wins it. */
  static Finding judge(Measurements measured) {
    Map<Algorithm, Double> slots = new EnumMap<>(Algorithm.class);
    StringJoiner words = new StringJoiner("; ");
    boolean settled = true;
    for (Algorithm algorithm : Algorithm.values()) {
      Sample first = measured.defaults().row(algorithm).samples().get(0);
      settled &= first.health() == Health.SETTLED;
      double slot =
          Judge.convergence(measured.timeAverageCost(algorithm), first.figure(RunFigures::cost));
      slots.put(algorithm, slot);
      words.add(
          algorithm.inPaper()
              + (Double.isFinite(slot) ? " by slot " + Judge.fixed(slot, 0) : " not by the end"));
    }
    double own = Objects.requireNonNull(slots.remove(TWO));
    double others = Collections.min(slots.values());
    ClaimOutcome outcome = own < others ? ClaimOutcome.HOLDS : ClaimOutcome.FAILS;
    boolean decided = settled && Double.isFinite(Math.min(own, others));
    return new Finding(decided ? outcome : ClaimOutcome.UNDECIDED, words.toString(), Rule.SOONER);
  }
}
