package weir.engine.experiment.result;

import org.jspecify.annotations.Nullable;
import weir.sim.BoundFigures;

/** How a job ended. Exactly one of its last three parts is there. */
public record JobResult(
    int job, @Nullable StoredFigures run, @Nullable BoundFigures bound, @Nullable String failure) {

  public static JobResult of(int job, StoredFigures run) {
    return new JobResult(job, run, null, null);
  }

  public static JobResult of(int job, BoundFigures bound) {
    return new JobResult(job, null, bound, null);
  }

  public static JobResult failed(int job, String failure) {
    return new JobResult(job, null, null, failure);
  }

  public boolean succeeded() {
    return failure == null;
  }
}
