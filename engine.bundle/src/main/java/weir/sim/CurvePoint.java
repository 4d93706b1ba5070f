package weir.sim;

/**
 * Means per slot over a stretch of a run.
 *
 * @param from the stretch's first slot
 * @param slots its length
 */
public record CurvePoint(
    long from, long slots, double cost, double backlog, double arrivals, double throughput) {}
