package weir.model.value;

/** A base value times {@code 1 + swing × sin(2π (slot + shift) / period)}: a daily cycle. */
public record Cycle(Value base, double swing, double period, double shift) implements Value {
  /** The factor on the base value in a slot. */
  public double factorAt(long slot) {
    // StrictMath gives the same bits on every machine.
    return 1 + swing * StrictMath.sin(2 * Math.PI * ((slot + shift) % period) / period);
  }

  @Override
  public double mean() {
    return base.mean();
  }

  @Override
  public double meanAt(long slot) {
    return base.meanAt(slot) * factorAt(slot);
  }

  @Override
  public Value times(double factor) {
    return new Cycle(base.times(factor), swing, period, shift);
  }

  @Override
  public Sampler sampler(long stream, int from, int to) {
    Sampler inner = base.sampler(stream, from, to);
    return (slot, into) -> {
      inner.draw(slot, into);
      double factor = factorAt(slot);
      for (int i = from; i < to; i++) {
        into[i] *= factor;
      }
    };
  }
}
