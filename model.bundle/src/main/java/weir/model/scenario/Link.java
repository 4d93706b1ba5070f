package weir.model.scenario;

import weir.model.value.Value;

/**
 * A directed link between two VMs.
 *
 * @param capacity drawn once, unless it is a {@code Series}, which is followed
 * @param latency the extra slots that a move spends in flight
 */
public record Link(int from, int to, Value capacity, Value price, int latency) {}
