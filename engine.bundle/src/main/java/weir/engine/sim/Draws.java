package weir.engine.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import weir.model.value.Constant;
import weir.model.value.Value;

/** Keeps a range of an array filled with each slot's draws. Equal neighbours are drawn together. */
final class Draws {
  private final double[] into;
  private final Value.Sampler[] samplers;

  Draws(IntFunction<Value> values, long stream, int from, int to, double[] into) {
    this.into = into;
    List<Value.Sampler> changing = new ArrayList<>();
    for (int start = from, end = from; start < to; start = end) {
      Value value = values.apply(end++);
      while (end < to && values.apply(end).equals(value)) {
        end++;
      }
      if (value instanceof Constant constant) {
        Arrays.fill(into, start, end, constant.value());
      } else {
        changing.add(value.sampler(stream, start, end));
      }
    }
    samplers = changing.toArray(Value.Sampler[]::new);
  }

  boolean isConstant() {
    return samplers.length == 0;
  }

  void draw(long slot) {
    for (Value.Sampler sampler : samplers) {
      sampler.draw(slot, into);
    }
  }
}
