package weir.sim;

import java.util.Map;

/**
 * The scenario of a comparison under one combination of its varied paths.
 *
 * @param settings the value of each of those paths
 */
public record Variant(
    Map<String, String> settings, int vms, int links, long firstSeed, long slots, long warmup) {}
