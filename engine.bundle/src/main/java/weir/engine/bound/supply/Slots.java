package weir.engine.bound.supply;

import java.math.BigInteger;
import weir.model.value.Bursty;
import weir.model.value.Cycle;
import weir.model.value.PluginValue;
import weir.model.value.TraceSeries;
import weir.model.value.Value;

/**
 * The slots from {@code from} to before {@code to}. Sums over them visit each step of a trace and
 * each slot of a cycle once, however often these repeat.
 */
record Slots(long from, long to) {
  private static final long NEVER = Long.MAX_VALUE;

  /** Takes one slot that stands for {@code count} slots with the same distributions. */
  @FunctionalInterface
  interface Visitor {
    void visit(long slot, double count);
  }

  long length() {
    return to - from;
  }

  /** The mean of a value's expectations in these slots. */
  double meanOf(Value value) throws InterruptedException {
    double[] mean = {0};
    visit(value, value, (slot, count) -> mean[0] += count / (double) length() * value.meanAt(slot));
    return mean[0];
  }

  /** Visits slots that together stand for all, as far as the two values are concerned. */
  void visit(Value first, Value second, Visitor visitor) throws InterruptedException {
    long period = Math.min(length(), commonMultiple(periodOf(first), periodOf(second)));
    long passes = length() / period;
    long endOfRest = from + length() % period;
    for (long slot = from; slot < from + period; ) {
      Interrupts.check();
      boolean inRest = slot < endOfRest;
      long change = Math.min(nextChange(first, slot), nextChange(second, slot));
      long next = Math.min(change, inRest ? endOfRest : from + period);
      visitor.visit(slot, (double) (next - slot) * (double) (inRest ? passes + 1 : passes));
      slot = next;
    }
  }

  private static long periodOf(Value value) {
    if (value instanceof TraceSeries series) {
      return series.length();
    }
    if (value instanceof Cycle cycle) {
      boolean whole = cycle.period() == Math.rint(cycle.period());
      return whole ? commonMultiple((long) cycle.period(), periodOf(cycle.base())) : NEVER;
    }
    if (value instanceof Bursty bursty) {
      return periodOf(bursty.base());
    }
    return value instanceof PluginValue model && !model.isSteady() ? NEVER : 1;
  }

  private static long nextChange(Value value, long slot) {
    if (value instanceof TraceSeries series) {
      return series.nextChange(slot);
    }
    if (value instanceof Bursty bursty) {
      return nextChange(bursty.base(), slot);
    }
    return value instanceof Cycle || periodOf(value) == NEVER ? slot + 1 : NEVER;
  }

  private static long commonMultiple(long first, long second) {
    long factor = first / BigInteger.valueOf(first).gcd(BigInteger.valueOf(second)).longValue();
    return factor > NEVER / second ? NEVER : factor * second;
  }
}
