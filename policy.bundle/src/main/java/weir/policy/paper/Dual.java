package weir.policy.paper;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.WeirPolicy;
import weir.toolkit.Rules;

/** The paper's stochastic dual gradient method on one timescale: it places VNFs in every slot. */
@Component
@WeirPolicy(
    name = "dual",
    summary = "Dual gradient method that places VNFs in every slot",
    lineup = 2)
public final class Dual implements PolicyProvider {
  private static final Parameter<Integer> PERIOD =
      Parameter.integer(Rules.PERIOD.name(), 1, Rules.PERIOD.help()).atLeast(1);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BacklogPolicy.EPSILON, PERIOD, Rules.EXCLUSIVE);
  }

  @Override
  public Policy create(Setup setup) {
    return new BacklogPolicy(setup, Rules.of(setup.get(PERIOD), setup.get(Rules.EXCLUSIVE)));
  }
}
