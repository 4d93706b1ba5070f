import java.util.List;
import org.osgi.service.component.annotations.Component;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.Slot;
import weir.api.WeirPolicy;
import weir.toolkit.MultiplierPolicy;
import weir.toolkit.Rules;

/** Moves services from queues with a high multiplier to those with a low one, where that pays. */
@Component
@WeirPolicy(name = "by-backlog", summary = "Weighs each queue by its backlog")
public final class ByBacklog implements PolicyProvider {
  private static final Parameter<Double> EPSILON =
      Parameter.real("epsilon", 0.1, "Higher means shorter queues at a higher cost").above(0);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(EPSILON, Rules.PERIOD, Rules.EXCLUSIVE);
  }

  @Override
  public Policy create(Setup setup) {
    double epsilon = setup.get(EPSILON);
    return new MultiplierPolicy(setup.network(), Rules.of(setup)) {
      // What it is worth to take one service out of a queue: your idea goes here. Change no state.
      @Override
      public double multiplier(Slot slot, int queue) {
        return epsilon * slot.backlog(queue);
      }
    };
  }
}
