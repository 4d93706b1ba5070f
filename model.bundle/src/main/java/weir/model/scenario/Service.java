package weir.model.scenario;

import java.util.List;
import java.util.OptionalInt;
import weir.model.value.Value;

/**
 * A service type: a chain of VNFs, and its traffic.
 *
 * @param ingress where it arrives, in rising order of VM
 * @param egress the VM that it must reach after its last VNF, if any
 * @param deadline the delay in slots above which a service counts as late, if any
 */
public record Service(
    String name,
    List<Stage> chain,
    List<Ingress> ingress,
    OptionalInt egress,
    OptionalInt deadline) {

  /**
   * One position in a chain.
   *
   * @param work the processor load per service; above 0
   * @param scale the factor that this VNF puts on a service's size, from then on; above 0
   */
  public record Stage(int vnf, double work, double scale) {}

  /** The services that arrive at one VM in a slot, with any {@code rate} already applied. */
  public record Ingress(int vm, Value arrivals) {}
}
