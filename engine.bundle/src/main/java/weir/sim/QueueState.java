package weir.sim;

import java.util.Optional;
import weir.api.JsonResult;
import weir.model.text.JsonFields;

/**
 * A queue that is not empty, between two slots.
 *
 * @param vm the VM's number in the scenario
 * @param stage the position in the service's chain, from 0
 * @param vnf what its services wait for; empty on their way to the egress
 * @param output whether they must cross a link first
 */
public record QueueState(
    String node,
    int vm,
    String service,
    int stage,
    Optional<String> vnf,
    boolean output,
    double held,
    double inFlight)
    implements JsonResult {
  @Override
  public String toJson() {
    return new JsonFields()
        .put("vm", node)
        .put("service", service)
        .put("stage", stage)
        .put("vnf", vnf)
        .put("queue", output ? "output" : "input")
        .put("held", held)
        .put("inFlight", inFlight)
        .toJson();
  }
}
