package weir.engine.sim;

import java.util.Arrays;
import java.util.Map;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;

/** A simulation's state as named numbers. Checkpoints store these names, so they must stay. */
record Snapshot(Map<String, double[]> entries) {
  void put(String key, double... values) {
    entries.put(key, values.clone());
  }

  void putWhole(String key, int[] values) {
    entries.put(key, Arrays.stream(values).asDoubleStream().toArray());
  }

  double[] get(String key) {
    double[] values = entries.get(key);
    if (values == null) {
      throw new IllegalArgumentException("the saved state lacks '" + key + "'");
    }
    return values;
  }

  double[] get(String key, int length) {
    double[] values = get(key);
    if (values.length != length) {
      throw new BadInputException(
          Code.UNSUPPORTED,
          "",
          "The checkpoint does not fit its scenario as this release reads it: '%s' has %d numbers where %d are needed. Go on with the release that saved it, or start the run again."
              .formatted(key, values.length, length));
    }
    return values;
  }

  void read(String key, double[] into) {
    System.arraycopy(get(key, into.length), 0, into, 0, into.length);
  }

  void readWhole(String key, int[] into) {
    double[] values = get(key, into.length);
    Arrays.setAll(into, i -> (int) values[i]);
  }
}
