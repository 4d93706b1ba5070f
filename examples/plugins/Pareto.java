import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import weir.value.Distribution;
import weir.value.ValueModel;
import weir.value.WeirValue;

/** Heavy-tailed traffic, as in {@code "arrivals": {"pareto": {"mean": 1, "shape": 2.5}}}. */
@Component
@WeirValue(name = "pareto", summary = "Heavy-tailed values with a given mean")
public class Pareto implements ValueModel {
  @Override
  public Distribution create(Settings settings) {
    double mean = settings.get("mean").number(0, 1e9);
    double shape = settings.find("shape").map(given -> given.number(1.1, 100)).orElse(2.5);
    return new Law(mean, shape);
  }

  record Law(double mean, double shape) implements Distribution {
    @Override
    public double draw(long slot, Uniforms random) {
      return quantile(random.get(slot, 0));
    }

    /** For the bound on prices: 1,000 equally likely ranges, each rounded down to its low end. */
    @Override
    public List<Outcome> outcomes() {
      return IntStream.range(0, 1000)
          .mapToDouble(range -> quantile(range / 1000.0))
          .mapToObj(low -> new Outcome(0.001, low, low))
          .toList();
    }

    private double quantile(double share) {
      return mean * (shape - 1) / shape / StrictMath.pow(1 - share, 1 / shape);
    }
  }
}
