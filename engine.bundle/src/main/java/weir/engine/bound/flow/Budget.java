package weir.engine.bound.flow;

import java.util.function.DoubleConsumer;
import weir.engine.bound.supply.Interrupts;

/**
 * Decides when a search ends, by counting its steps and never by the clock, so that every machine
 * gives the same result. The further a search is from its answer, the more steps it may take.
 */
public final class Budget {
  /** A search this close, as a share of its answer, is done. */
  public static final double EXACT = 1e-9;

  /** So few steps that nobody waits for them. */
  private static final double FEW_STEPS = 1e6;

  private static final double MAX_STEPS_PER_MOVE = 5e5;
  private static final int PROGRESS_REPORTS = 1000;

  private final double most;
  private final double goal;
  private final DoubleConsumer progress;
  private double allowed;
  private long spent;
  private double reported;

  /**
   * Makes a budget, in steps of about one look at one move.
   *
   * @param most the steps for a search that stays further from its answer than {@code goal}
   * @param progress takes the share of the steps that has been used, as it rises
   */
  public Budget(double most, double goal, DoubleConsumer progress) {
    this.most = most;
    this.goal = goal;
    this.progress = progress;
    allowed = most;
  }

  /** The part between two shares of some steps, which reports its progress between those shares. */
  public static Budget part(
      double steps, double from, double to, double goal, DoubleConsumer progress) {
    return new Budget(
        steps * (to - from), goal, share -> progress.accept(from + share * (to - from)));
  }

  /** The steps to allow on a graph: a small one gains nothing from as many as a large one. */
  public static double stepsFor(FlowGraph graph, double most) {
    return Math.min(most, MAX_STEPS_PER_MOVE * graph.moves());
  }

  public void spend(long steps) throws InterruptedException {
    Interrupts.check();
    spent += steps;
    double share = Math.min(1, (double) spent / allowed);
    if (share >= reported + 1.0 / PROGRESS_REPORTS) {
      reported = share;
      progress.accept(share);
    }
  }

  /** Whether to go on, at a distance from the answer that is given as a share of it. */
  public boolean allowsMore(double distance) {
    double closeness = Math.min(1, distance / goal);
    double share = Math.max(closeness, 0.1 * Math.sqrt(closeness));
    allowed = Math.max(most * share, Math.min(most, FEW_STEPS));
    return distance > EXACT && (double) spent < allowed;
  }
}
