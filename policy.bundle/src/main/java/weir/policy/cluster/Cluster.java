package weir.policy.cluster;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import weir.api.Network;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.WeirPolicy;

/**
 * The paper's extension to VMs that run several VNFs: to the base policy, each instance is a VM.
 */
@Component
@WeirPolicy(
    name = "cluster",
    summary = "Runs any base policy on VMs with several VNFs each",
    instances = true,
    adapter = true)
public final class Cluster implements PolicyProvider {
  private static final Parameter<String> BASE =
      Parameter.policy(
          "base", "two-timescale", "The policy that decides; it gets all other parameters");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BASE);
  }

  @Override
  public Policy create(Setup setup) {
    Policy base = setup.base();
    Network network = setup.network();
    return base.sharesWires() || network.nodes() == network.vms()
        ? base
        : new WireSharing(network, base);
  }
}
