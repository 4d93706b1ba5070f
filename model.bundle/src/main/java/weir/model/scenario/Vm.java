package weir.model.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.model.value.Value;

/**
 * A VM.
 *
 * @param label what the topology file calls it; else its name
 * @param capacity of each instance: drawn once, unless it is a {@code Series}, which is followed
 * @param allowed the VNFs that it may run, in rising order; empty where it only routes
 * @param initial the VNF that each instance starts with; empty for the model's default
 * @param installSlots the slots for which a change of VNF idles an instance's processor
 */
public record Vm(
    String name,
    String label,
    @Nullable Position position,
    int instances,
    Value capacity,
    Value price,
    List<Integer> allowed,
    List<Integer> initial,
    int installSlots,
    double installFee) {

  /** Where a VM is drawn: longitude and latitude, or any plane coordinates with y upwards. */
  public record Position(double x, double y) {}
}
