package weir.policy.lean;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.WeirPolicy;
import weir.toolkit.Rules;

/** Offers {@link LeanPolicy}. */
@Component
@WeirPolicy(
    name = "lean",
    summary = "Learns what waiting work is worth, and keeps queues nearly empty",
    instances = true,
    lineup = 5)
public final class Lean implements PolicyProvider {
  private static final Parameter<Double> PATIENCE =
      Parameter.real("patience", 1, "Trades delay for cost: higher waits longer for low prices")
          .atLeast(0.25)
          .atMost(100);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(PATIENCE, Rules.PERIOD);
  }

  @Override
  public Policy create(Setup setup) {
    return new LeanPolicy(setup.network(), setup.get(PATIENCE), setup.get(Rules.PERIOD));
  }
}
