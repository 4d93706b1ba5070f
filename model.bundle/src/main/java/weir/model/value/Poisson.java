package weir.model.value;

/** A Poisson count with mean {@code count}, times {@code unit}, independently in every slot. */
public record Poisson(double count, double unit) implements Value {
  @Override
  public double mean() {
    return count * unit;
  }

  @Override
  public Value times(double factor) {
    return new Poisson(count, unit * factor);
  }

  /** How likely the likeliest count is, which is the mean count rounded down. */
  public double probabilityOfMode() {
    double sum = 1;
    double term = 1;
    for (double k = Math.floor(count); k > 0 && term > 1e-18; k--) {
      term *= k / count;
      sum += term;
    }
    term = 1;
    for (double k = Math.floor(count) + 1; term > 1e-18; k++) {
      term *= count / k;
      sum += term;
    }
    return 1 / sum;
  }

  @Override
  public Sampler sampler(long stream, int from, int to) {
    double atMode = probabilityOfMode();
    return (slot, into) -> {
      long key = Randomness.key(stream, slot);
      for (int i = from; i < to; i++) {
        into[i] = unit * invert(Randomness.unit(key, i), atMode);
      }
    };
  }

  /** Inversion outwards from the mode: one uniform number a draw, and no underflow at any mean. */
  private double invert(double uniform, double atMode) {
    double up = Math.floor(count);
    double down = up;
    double above = atMode;
    double below = atMode;
    double left = uniform - atMode;
    while (left >= 0 && above > 1e-18) {
      if (down > 0) {
        below *= down-- / count;
        left -= below;
        if (left < 0) {
          return down;
        }
      }
      above *= count / ++up;
      left -= above;
    }
    return up;
  }
}
