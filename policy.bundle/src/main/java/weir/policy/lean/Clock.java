package weir.policy.lean;

/** The policy's age, and the slot's place between two placements. */
final class Clock {
  final int period;

  /** The slots that the policy has seen, this one included. */
  double age;

  /** The slots since the last one that the period divides. */
  int phase;

  private double perAge;

  Clock(int period) {
    this.period = period;
  }

  void tick(long slot) {
    age++;
    perAge = 1 / age;
    phase = (int) (slot % period);
  }

  /**
   * The weight of this slot in a running mean: larger while the policy is young.
   *
   * @param settled the weight in the long run
   * @param head the first slots, in which the past counts for nothing
   */
  double step(double settled, double head) {
    double young = head * perAge;
    return young < settled ? settled : Math.min(young, 1);
  }
}
