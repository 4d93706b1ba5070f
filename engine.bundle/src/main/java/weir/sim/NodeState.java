package weir.sim;

import java.util.Optional;
import weir.api.JsonResult;
import weir.model.text.JsonFields;

/**
 * One instance of a VM, between two slots.
 *
 * @param label what the topology calls its VM, if that is not the VM's name; else empty
 * @param vm the VM's number in the scenario
 * @param vnf what it has or is installing, if anything
 * @param installing the slots for which an installation still idles it
 * @param backlog what its queues hold, and what is in flight to them
 */
public record NodeState(
    String name,
    String label,
    int vm,
    Optional<String> vnf,
    int installing,
    boolean up,
    double backlog)
    implements JsonResult {
  @Override
  public String toJson() {
    return new JsonFields()
        .put("vm", name)
        .put("vnf", vnf)
        .put("up", up)
        .put("installing", installing)
        .put("queued", backlog)
        .toJson();
  }
}
