package weir.model.value;

import java.util.List;
import weir.value.Distribution;

/** Uniform between two ends, independently in every slot. */
public record Uniform(double low, double high) implements Value, Distribution {
  @Override
  public double mean() {
    return (low + high) / 2;
  }

  @Override
  public double meanAt(long slot) {
    return mean();
  }

  @Override
  public List<Outcome> outcomes() {
    return List.of(new Outcome(1, low, high));
  }

  @Override
  public double draw(long slot, Uniforms random) {
    return low + (high - low) * random.get(slot, 0);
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
