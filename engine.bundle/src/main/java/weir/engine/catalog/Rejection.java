package weir.engine.catalog;

/** A registered policy that cannot be used, and why, as a sentence. */
public record Rejection(PolicyEntry entry, String reason) {}
