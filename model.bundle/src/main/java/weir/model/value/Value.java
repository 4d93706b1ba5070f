package weir.model.value;

import java.util.function.IntToDoubleFunction;

/** An immutable, non-negative quantity that may differ from slot to slot. */
public sealed interface Value
    permits Constant, Uniform, Poisson, Bursty, Cycle, TraceSeries, PluginValue {
  /** The long-run mean: of the distribution, or of the whole trace. */
  double mean();

  /** The expectation in one slot. */
  default double meanAt(long slot) {
    return mean();
  }

  /** This value with every draw multiplied by a factor. */
  Value times(double factor);

  /**
   * Draws this value on its own for each index from {@code from} to before {@code to}. What an
   * index gets in a slot depends on the stream, the index and the slot alone.
   */
  Sampler sampler(long stream, int from, int to);

  /** One draw for each index, as for a capacity. Each has a stream, so that it needs no other. */
  default IntToDoubleFunction once(long stream) {
    return index -> {
      double[] drawn = new double[1];
      sampler(Randomness.key(stream, index), 0, 1).draw(0, drawn);
      return drawn[0];
    };
  }

  /** Draws a value for a range of indices. Slots may be asked for in any order, by one thread. */
  @FunctionalInterface
  interface Sampler {
    /** Writes the slot's draws at their indices. */
    void draw(long slot, double[] into);
  }
}
