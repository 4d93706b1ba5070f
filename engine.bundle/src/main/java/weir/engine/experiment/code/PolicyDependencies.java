package weir.engine.experiment.code;

import java.util.List;
import weir.sim.Dependencies;
import weir.sim.PolicyInfo;

/** Finds what policies depend on. */
public final class PolicyDependencies {
  private PolicyDependencies() {}

  /** Those that some policies have now. Outside a framework they have none. */
  public static Dependencies of(List<PolicyInfo> policies) {
    return Code.IN_FRAMEWORK ? new Wiring().dependencies(policies) : Dependencies.NONE;
  }
}
