package weir.model.value;

import java.util.ArrayList;
import java.util.List;
import weir.value.Distribution;

/** A Poisson count with mean {@code count}, times {@code unit}, independently in every slot. */
public record Poisson(double count, double unit) implements Value, Distribution {
  @Override
  public double mean() {
    return count * unit;
  }

  @Override
  public double meanAt(long slot) {
    return mean();
  }

  /** The counts upwards and then downwards from the mode, while their probability matters. */
  @Override
  public List<Outcome> outcomes() {
    List<Outcome> outcomes = new ArrayList<>();
    double atMode = probabilityOfMode();
    double probability = atMode;
    for (double k = Math.floor(count); probability > 1e-18; k++) {
      outcomes.add(new Outcome(probability, unit * k, unit * k));
      probability *= count / (k + 1);
    }
    probability = atMode;
    for (double k = Math.floor(count) - 1; k >= 0 && probability > 1e-18; k--) {
      probability *= (k + 1) / count;
      outcomes.add(new Outcome(probability, unit * k, unit * k));
    }
    return outcomes;
  }

  @Override
  public double draw(long slot, Uniforms random) {
    return unit * invert(random.get(slot, 0), probabilityOfMode());
  }

  @Override
  public Value times(double factor) {
    return new Poisson(count, unit * factor);
  }

  /** How likely the likeliest count is, which is the mean count rounded down. */
  private double probabilityOfMode() {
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
