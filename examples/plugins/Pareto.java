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
    /** Inverts the distribution function. */
    @Override
    public double draw(long slot, Uniforms random) {
      double least = mean * (shape - 1) / shape;
      return least / StrictMath.pow(1 - random.get(slot, 0), 1 / shape);
    }
  }
}
