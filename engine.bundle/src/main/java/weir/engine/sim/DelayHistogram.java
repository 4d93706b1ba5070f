package weir.engine.sim;

import java.util.Arrays;
import java.util.OptionalDouble;
import weir.model.scenario.Service;
import weir.sim.Delays;

/**
 * How much of a service completed after how many slots: exact below 4,096 slots, and rounded down
 * by under 0.05% above. Histogram libraries count whole items, and these amounts are real.
 */
final class DelayHistogram {
  private static final int FINE_BITS = 11;

  final double deadline;
  private final Service service;
  private double[] buckets = new double[64];
  private double total;
  private double slotSum;
  private double late;

  DelayHistogram(Service service) {
    this.service = service;
    deadline = service.deadline().isPresent() ? service.deadline().getAsInt() : Double.MAX_VALUE;
  }

  void add(double delay, double amount) {
    long slots = Math.round(delay);
    int shift = Math.max(0, Long.SIZE - 1 - Long.numberOfLeadingZeros(slots) - FINE_BITS);
    int bucket = (shift << FINE_BITS) + (int) (slots >> shift);
    if (bucket >= buckets.length) {
      buckets = Arrays.copyOf(buckets, 2 * bucket);
    }
    buckets[bucket] += amount;
    total += amount;
    slotSum += delay * amount;
    late += delay > deadline ? amount : 0;
  }

  void reset() {
    Arrays.fill(buckets, 0);
    total = 0;
    slotSum = 0;
    late = 0;
  }

  Delays summary(Waiting waiting, boolean exact) {
    return new Delays(
        service.name(),
        total,
        slotSum / total,
        quantile(0.5),
        quantile(0.95),
        quantile(0.99),
        lateShare(waiting),
        waiting.queued,
        waiting.overdue,
        waiting.measured / (total + waiting.measured),
        exact);
  }

  private OptionalDouble lateShare(Waiting waiting) {
    double judged = total + waiting.newlyOverdue;
    return service.deadline().isPresent() && judged > 0
        ? OptionalDouble.of((late + waiting.newlyOverdue) / judged)
        : OptionalDouble.empty();
  }

  /** The least delay that at least this share of services kept to. */
  private double quantile(double share) {
    double seen = 0;
    for (int bucket = 0; total > 0 && bucket < buckets.length; bucket++) {
      seen += buckets[bucket];
      if (seen >= share * total * (1 - 1e-12)) {
        int shift = Math.max(0, (bucket >> FINE_BITS) - 1);
        return (double) ((long) (bucket - (shift << FINE_BITS)) << shift);
      }
    }
    return Double.NaN;
  }

  void save(Snapshot snapshot, String key) {
    snapshot.put(key, buckets);
    snapshot.put(key + ".sums", total, slotSum, late);
  }

  void restore(Snapshot snapshot, String key) {
    buckets = snapshot.get(key).clone();
    double[] sums = snapshot.get(key + ".sums", 3);
    total = sums[0];
    slotSum = sums[1];
    late = sums[2];
  }
}
