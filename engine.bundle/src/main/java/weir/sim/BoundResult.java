package weir.sim;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import weir.api.JsonResult;
import weir.model.text.JsonFields;

/**
 * What no policy can beat, for the scenario's own seed and its slots after the warm-up.
 *
 * @param bound a proved lower limit on the long-run cost per slot; empty under an overload
 * @param feasibleCost that of a solution of the relaxed problem, if one was found
 * @param distance how far the bound may be from converged, as a share of that cost
 * @param afterEvents the headroom once all events have happened, if any is in the measured slots
 * @param relaxations what the bound leaves out of the scenario, in sentences
 */
public record BoundResult(
    String scenario,
    long seed,
    long slots,
    long warmup,
    OptionalDouble bound,
    OptionalDouble feasibleCost,
    OptionalDouble distance,
    Capacity headroom,
    Optional<Capacity> afterEvents,
    List<String> relaxations,
    List<Caveat> caveats)
    implements JsonResult {
  /**
   * The largest factor on all arrivals that can be carried. Both ends are proved, and equal unless
   * the search ran out of steps.
   *
   * @param bottleneck what limits it, in words
   * @param vms the VMs whose processors are then full
   * @param links the links that are then full
   */
  public record Capacity(
      double low, double high, String bottleneck, List<String> vms, List<String> links) {
    /** Whether it is proved that no policy can carry the load. */
    public boolean isOverloaded() {
      return high < 1;
    }
  }

  @Override
  public String toJson() {
    return new JsonFields()
        .put("scenario", scenario)
        .put("seed", seed)
        .put("slots", slots)
        .put("warmup", warmup)
        .put("bound", bound)
        .put("feasibleCost", feasibleCost)
        .put("distance", distance)
        .put("headroom", headroom.high)
        .put("headroomAtLeast", headroom.low)
        .put("headroomAfterEvents", afterEvents.map(Capacity::high))
        .put(
            "bottleneck",
            new JsonFields()
                .put("description", headroom.bottleneck)
                .put("vms", headroom.vms)
                .put("links", headroom.links))
        .put("relaxations", relaxations)
        .put("caveats", caveats)
        .toJson();
  }
}
