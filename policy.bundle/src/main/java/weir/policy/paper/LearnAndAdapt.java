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
 * The paper's Algorithm 2: it learns the multipliers, so that queues need not grow to stand for
 * them.
 */
@Component
@WeirPolicy(
    name = "learn-and-adapt",
    summary = "The paper's Algorithm 2: learns the multipliers, for shorter queues",
    lineup = 4)
public final class LearnAndAdapt implements PolicyProvider {
  private static final Parameter<Double> THETA =
      Parameter.derived(
              "theta",
              "2 sqrt(epsilon) ln(epsilon)^2",
              "Bias: each queue settles near theta / epsilon")
          .atLeast(0);
  private static final Parameter<Double> ETA =
      Parameter.real("eta", 1, "Learning rate, divided by the square root of the policy's age")
          .above(0);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BacklogPolicy.EPSILON, Rules.PERIOD, Rules.EXCLUSIVE, THETA, ETA);
  }

  @Override
  public Policy create(Setup setup) {
    double epsilon = setup.get(BacklogPolicy.EPSILON);
    double log = StrictMath.log(epsilon);
    double theta = setup.isSet(THETA) ? setup.get(THETA) : 2 * Math.sqrt(epsilon) * log * log;
    return new LearningPolicy(setup.network(), Rules.of(setup), epsilon, theta, setup.get(ETA));
  }
}
