package weir.engine.metrics;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Keeps a run's figures. Recording allocates nothing, and memory does not grow with the slots. */
public final class Recorder {
  private Bins all = new Bins(0, 0);
  private Bins measured = all;
  private boolean warm;

  /** Leaves the slots so far out of the means and the verdict. */
  public void endWarmup() {
    long done = all.slots();
    measured = new Bins(done, done == 0 ? 0 : all.backlogAfter((double) done));
    warm = true;
  }

  public void add(double cost, double backlog, double arrived, double completed) {
    all.add(cost, backlog, arrived, completed);
    if (warm) {
      measured.add(cost, backlog, arrived, completed);
    }
  }

  /** The means after the warm-up, or of all slots while it lasts. */
  public CurvePoint means() {
    return measured.means(0, measured.count());
  }

  /** The whole run, in at most 512 stretches of equal length, of which the last may be shorter. */
  public List<CurvePoint> curve() {
    return IntStream.range(0, all.count()).mapToObj(bin -> all.means(bin, bin + 1)).toList();
  }

  /**
   * Judges the slots that {@link #means} covers, of which there must be one.
   *
   * @param arrivalPeriod the length of the traffic's cycle in slots, or 0 to look for one
   * @param pricePeriod that of the prices' cycle or 0, which counts if the arrivals have none
   */
  public Verdict verdict(double arrivalPeriod, double pricePeriod) {
    double period = arrivalPeriod > 0 ? arrivalPeriod : observedPeriod();
    return new Trend(all, measured, period > 0 ? period : pricePeriod).verdict();
  }

  private double observedPeriod() {
    List<CurvePoint> curve = curve();
    int points = Correlation.period(curve.stream().mapToDouble(CurvePoint::arrivals).toArray());
    long width = curve.get(0).slots();
    long period = points * width;
    // An estimate can overshoot by a point, and must not miss a single measured cycle for that.
    return (double)
        (period - width <= measured.slots() ? Math.min(period, measured.slots()) : period);
  }

  public Map<String, double[]> save() {
    return warm
        ? Map.of("all", all.save(), "measured", measured.save())
        : Map.of("all", all.save());
  }

  /** Takes over what {@link #save} gave, or throws an {@link IllegalArgumentException}. */
  public void restore(Map<String, double[]> saved) {
    all = Bins.restore(saved.get("all"));
    warm = saved.containsKey("measured");
    measured = warm ? Bins.restore(saved.get("measured")) : all;
  }
}
