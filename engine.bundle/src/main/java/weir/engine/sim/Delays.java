package weir.engine.sim;

import java.util.OptionalDouble;

/**
 * The delays of one service type, in slots from arrival to completion, over what completed in the
 * measured slots. Queues serve first come, first served.
 *
 * @param completed how many services the figures cover; where that is 0, they are NaN
 * @param lateShare the share, from 0 to 1, that took longer than the deadline, if there is one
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
    boolean exact) {}
