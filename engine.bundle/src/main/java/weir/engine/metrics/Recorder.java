package weir.engine.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weir.sim.CurvePoint;

/** Keeps a run's figures. Recording allocates nothing, and memory does not grow with the slots. */
public final class Recorder {
  private static final int BINS = 512;

  /** Fewer, since there may be thousands of service types and none is drawn. */
  private static final int SERVICE_BINS = 64;

  private final BinnedSeries total = new BinnedSeries(BINS, 0, 0);
  private final List<String> names;
  private final BinnedSeries[] services;

  /** Takes the names of the service types. */
  public Recorder(List<String> names) {
    this.names = names;
    services = new BinnedSeries[names.size()];
    Arrays.setAll(services, service -> new BinnedSeries(SERVICE_BINS, 0, 0));
  }

  /** Leaves the slots so far out of the means and the verdict. */
  public void endWarmup() {
    total.endWarmup();
    Arrays.stream(services).forEach(BinnedSeries::endWarmup);
  }

  public void add(double cost, double backlog, double arrived, double completed) {
    total.add(cost, backlog, arrived, completed);
  }

  /** Adds what arrived and completed of each service type in that slot. */
  public void addServices(double[] arrived, double[] completed) {
    for (int service = 0; service < services.length; service++) {
      BinnedSeries series = services[service];
      double backlog = series.all().backlog() + (arrived[service] - completed[service]);
      series.add(0, backlog, arrived[service], completed[service]);
    }
  }

  /** The means after the warm-up, or of all slots while it lasts. */
  public CurvePoint means() {
    return total.measured().means();
  }

  /** The whole run, in at most 512 stretches of equal length, of which the last may be shorter. */
  public List<CurvePoint> curve() {
    Bins all = total.all();
    return IntStream.range(0, all.count()).mapToObj(bin -> all.means(bin, bin + 1)).toList();
  }

  /**
   * Judges the slots that {@link #means} covers, of which there must be one.
   *
   * @param arrivalPeriod the length of the traffic's cycle in slots, or 0 to look for one
   * @param pricePeriod that of the prices' cycle or 0, which counts if the arrivals have none
   */
  public Assessment verdict(double arrivalPeriod, double pricePeriod) {
    double ofArrivals = arrivalPeriod > 0 ? arrivalPeriod : observedPeriod();
    double period = ofArrivals > 0 ? ofArrivals : pricePeriod;
    Assessment verdict = TotalRule.judge(new Trend(total, period));
    if (services.length < 2) {
      return verdict;
    }
    if (2 * services[0].measured().slots() < total.measured().slots()) {
      return verdict.withWarning(
          "Only the total backlog is judged, since the checkpoint holds no figures by service.");
    }
    return ServiceRule.refine(
        verdict, names, Arrays.stream(services).map(it -> new Trend(it, period)).toList());
  }

  private double observedPeriod() {
    List<CurvePoint> curve = curve();
    int points = Correlation.period(curve.stream().mapToDouble(CurvePoint::arrivals).toArray());
    long width = curve.get(0).slots();
    long period = points * width;
    long measured = total.measured().slots();
    // An estimate can overshoot by a point, and must not miss a single measured cycle for that.
    return (double) (period - width <= measured ? Math.min(period, measured) : period);
  }

  public Map<String, double[]> save() {
    Map<String, double[]> saved = new TreeMap<>();
    total.save(saved, "");
    for (int service = 0; service < services.length; service++) {
      services[service].save(saved, prefix(service));
    }
    return saved;
  }

  /**
   * Takes over what {@link #save} gave, or throws an {@link IllegalArgumentException}.
   *
   * @param backlogs of each service type now. Their records start from these where none was saved,
   *     as in a checkpoint of Weir 1.0
   */
  public void restore(Map<String, double[]> saved, Supplier<double[]> backlogs) {
    total.restore(saved, "");
    if (BinnedSeries.isSaved(saved, prefix(0))) {
      for (int service = 0; service < services.length; service++) {
        services[service].restore(saved, prefix(service));
      }
      return;
    }
    double[] now = backlogs.get();
    Arrays.setAll(
        services, service -> new BinnedSeries(SERVICE_BINS, total.all().end(), now[service]));
  }

  private static String prefix(int service) {
    return "service." + service + ".";
  }
}
