package weir.engine.sim;

/** Sums up what one service type still has queued or in flight, by its age. */
final class Waiting {
  private final double deadline;
  private final long measuredFrom;
  private final long now;

  double queued;
  double overdue;

  /** What arrived in the measured slots. */
  double measured;

  /** What became overdue in them. Counting the warm-up's too would overstate the late share. */
  double newlyOverdue;

  Waiting(double deadline, long measuredFrom, long now) {
    this.deadline = deadline;
    this.measuredFrom = measuredFrom;
    this.now = now;
  }

  void add(double arrival, double amount) {
    queued += amount;
    measured += arrival >= measuredFrom ? amount : 0;
    if (now - arrival > deadline) {
      overdue += amount;
      newlyOverdue += measuredFrom - arrival <= deadline ? amount : 0;
    }
  }
}
