package weir.engine.catalog;

import weir.sim.PolicyInfo;

/** A registered policy that cannot be used, and why, as a sentence. */
public record Rejection(PolicyInfo entry, String reason) {}
