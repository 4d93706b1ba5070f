package weir.model.value;

/** Uniform between two ends, independently in every slot. */
public record Uniform(double low, double high) implements Value {
  @Override
  public double mean() {
    return (low + high) / 2;
  }

  @Override
  public Value times(double factor) {
    return new Uniform(low * factor, high * factor);
  }

  @Override
  public Sampler sampler(long stream, int from, int to) {
    double start = low;
    double width = high - low;
    return (slot, into) -> {
      long key = Randomness.key(stream, slot);
      for (int i = from; i < to; i++) {
        into[i] = start + width * Randomness.unit(key, i);
      }
    };
  }
}
