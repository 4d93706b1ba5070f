package weir.engine.bound.supply;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.model.value.Bursty;
import weir.model.value.Cycle;
import weir.model.value.Value;
import weir.value.Distribution;

/**
 * The joint distribution of a resource's price and capacity in a measured slot picked at random.
 */
final class Mixture {
  /** The share of itself that a price loses at most where it is rounded. */
  static final double ROUNDING = 0x1p-12;

  private static final long ROUNDING_MASK = -1L << 40;
  private static final int MAX_EXACT_LEVELS = 100_000;

  /** A capacity, with a price that is uniform between two ends, which may be equal. */
  record Level(double low, double high, double capacity) {}

  private final Map<Level, Double> shares = new LinkedHashMap<>();
  private boolean rounded;

  Mixture(List<Phase> history) throws InterruptedException {
    double slots = history.stream().mapToDouble(phase -> (double) phase.slots().length()).sum();
    for (Phase phase : history) {
      Value price = phase.price();
      Value capacity = phase.capacity();
      Slots.Visitor adder = (t, count) -> add(price, t, 1, capacity.meanAt(t), count / slots);
      phase.slots().visit(price, capacity, adder);
    }
  }

  /** The probability of each level that has a capacity. */
  Map<Level, Double> shares() {
    return shares;
  }

  /** Whether there were so many prices that some were rounded down, which keeps a bound valid. */
  boolean isRounded() {
    return rounded;
  }

  private void add(Value price, long slot, double factor, double capacity, double share) {
    if (price instanceof Distribution) {
      double scale = price.mean() > 0 ? price.meanAt(slot) / price.mean() : 1;
      for (Distribution.Outcome outcome : ((Distribution) price.times(factor)).outcomes()) {
        addLevel(
            scale * outcome.low(), scale * outcome.high(), capacity, share * outcome.probability());
      }
    } else if (price instanceof Cycle cycle) {
      add(cycle.base(), slot, factor * cycle.factorAt(slot), capacity, share);
    } else if (price instanceof Bursty bursty) {
      double calm = factor * bursty.calmFactor();
      add(bursty.base(), slot, calm, capacity, share * (1 - bursty.burstShare()));
      add(bursty.base(), slot, calm * bursty.ratio(), capacity, share * bursty.burstShare());
    } else {
      double known = factor * price.meanAt(slot);
      addLevel(known, known, capacity, share);
    }
  }

  private void addLevel(double low, double high, double capacity, double share) {
    if (capacity > 0) {
      rounded |= shares.size() >= MAX_EXACT_LEVELS;
      shares.merge(new Level(kept(low), kept(high), capacity), share, Double::sum);
    }
  }

  private double kept(double price) {
    return rounded
        ? Double.longBitsToDouble(Double.doubleToLongBits(price) & ROUNDING_MASK)
        : price;
  }
}
