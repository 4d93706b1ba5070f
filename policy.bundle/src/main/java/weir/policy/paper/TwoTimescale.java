package weir.policy.paper;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.WeirPolicy;
import weir.toolkit.Rules;

/**
 * The "Algorithm 1" of the paper's figures: it schedules in every slot, and places once a period.
 *
 * <p>It ranks moves by their gain. The paper's closed forms agree with that only while no capacity
 * binds.
 */
@Component
@WeirPolicy(
    name = "two-timescale",
    summary = "The paper's Algorithm 1: schedules every slot, places every period",
    lineup = 3)
public final class TwoTimescale implements PolicyProvider {
  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BacklogPolicy.EPSILON, Rules.PERIOD, Rules.EXCLUSIVE);
  }

  @Override
  public Policy create(Setup setup) {
    return new BacklogPolicy(setup, Rules.of(setup));
  }
}
