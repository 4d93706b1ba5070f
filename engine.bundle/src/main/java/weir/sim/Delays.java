package weir.sim;

import java.util.OptionalDouble;
import weir.api.JsonResult;
import weir.model.text.JsonFields;

/**
 * The delays of one service type, in slots from arrival to completion. Queues serve first come,
 * first served. The mean and the percentiles are of what completed in the measured slots.
 *
 * <p>A comparison keeps no amounts: there completed, queued and overdue are NaN.
 *
 * @param completed how many services they cover; where that is 0, they are NaN
 * @param lateShare if there is a deadline, the share from 0 to 1 that missed it: of what completed,
 *     and what became overdue in the measured slots and is still queued
 * @param queued what is queued or in flight at the end
 * @param overdue the part of that which is past the deadline
 * @param leftOut the share that the mean and the percentiles leave out: what is still queued, of
 *     that and what completed; NaN where the measured slots had neither
 * @param exact false if queues grew so long that neighbouring arrivals were merged to bound memory:
 *     the mean is still right, but the rest is approximate
 */
public record Delays(
    String service,
    double completed,
    double mean,
    double p50,
    double p95,
    double p99,
    OptionalDouble lateShare,
    double queued,
    double overdue,
    double leftOut,
    boolean exact)
    implements JsonResult {
  @Override
  public String toJson() {
    return new JsonFields()
        .put("service", service)
        .put("completed", completed)
        .put("mean", mean)
        .put("p50", p50)
        .put("p95", p95)
        .put("p99", p99)
        .put("late", lateShare)
        .put("queued", queued)
        .put("overdue", overdue)
        .put("leftOut", leftOut)
        .put("exact", exact)
        .toJson();
  }
}
