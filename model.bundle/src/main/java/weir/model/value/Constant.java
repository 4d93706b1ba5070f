package weir.model.value;

import java.util.Arrays;

/** The same number in every slot. */
public record Constant(double value) implements Value {
  @Override
  public double mean() {
    return value;
  }

  @Override
  public Value times(double factor) {
    return new Constant(value * factor);
  }

  @Override
  public Sampler sampler(long stream, int from, int to) {
    return (slot, into) -> Arrays.fill(into, from, to, value);
  }
}
