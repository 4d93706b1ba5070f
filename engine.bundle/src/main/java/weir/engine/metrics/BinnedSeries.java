package weir.engine.metrics;

import java.util.Map;

/** The figures of all traffic, or of one service type: for the whole run, and after its warm-up. */
final class BinnedSeries {
  private final int bins;
  private Bins all;

  /** The same bins as {@link #all} until the warm-up ends. */
  private Bins measured;

  /** Starts at a slot, from the backlog before it. */
  BinnedSeries(int bins, long slot, double backlog) {
    this.bins = bins;
    all = new Bins(bins, slot, backlog);
    measured = all;
  }

  void endWarmup() {
    measured = new Bins(bins, all.end(), all.backlog());
  }

  void add(double cost, double backlog, double arrived, double completed) {
    all.add(cost, backlog, arrived, completed);
    if (measured != all) {
      measured.add(cost, backlog, arrived, completed);
    }
  }

  Bins all() {
    return all;
  }

  /** The slots after the warm-up, or all while it lasts. */
  Bins measured() {
    return measured;
  }

  void save(Map<String, double[]> saved, String prefix) {
    saved.put(prefix + "all", all.save());
    if (measured != all) {
      saved.put(prefix + "measured", measured.save());
    }
  }

  static boolean isSaved(Map<String, double[]> saved, String prefix) {
    return saved.containsKey(prefix + "all");
  }

  void restore(Map<String, double[]> saved, String prefix) {
    all = Bins.restore(bins, saved.get(prefix + "all"));
    boolean warm = saved.containsKey(prefix + "measured");
    measured = warm ? Bins.restore(bins, saved.get(prefix + "measured")) : all;
  }
}
