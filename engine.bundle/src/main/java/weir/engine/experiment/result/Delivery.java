package weir.engine.experiment.result;

import org.jspecify.annotations.Nullable;
import weir.sim.RunDetail;

/** A job's result on its way to a store, with the detail that a showcase run adds. */
public record Delivery(JobResult result, @Nullable RunDetail detail) {}
