package weir.policy.paper;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.WeirPolicy;
import weir.toolkit.Rules;

/** The paper's benchmark: {@link TwoTimescale}, blind to how prices vary about their means. */
@Component
@WeirPolicy(
    name = "heuristic",
    summary = "The paper's benchmark: two-timescale on mean prices",
    lineup = 1)
public final class Heuristic implements PolicyProvider {
  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BacklogPolicy.EPSILON, Rules.PERIOD, Rules.EXCLUSIVE);
  }

  @Override
  public Policy create(Setup setup) {
    return new BacklogPolicy(setup, Rules.of(setup).withMeanPrices());
  }
}
