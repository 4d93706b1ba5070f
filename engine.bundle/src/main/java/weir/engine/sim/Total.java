package weir.engine.sim;

/** A compensated sum (Kahan), so that the books still balance after billions of slots. */
final class Total {
  private double sum;
  private double excess;

  void add(double value) {
    double corrected = value - excess;
    double next = sum + corrected;
    excess = (next - sum) - corrected;
    sum = next;
  }

  double value() {
    return sum;
  }

  void save(Snapshot snapshot, String key) {
    snapshot.put(key, sum, excess);
  }

  void restore(Snapshot snapshot, String key) {
    double[] parts = snapshot.get(key, 2);
    sum = parts[0];
    excess = parts[1];
  }
}
