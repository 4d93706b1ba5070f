package weir.engine.experiment.result;

import java.util.Optional;
import weir.sim.RunDetail;

/** The results of an experiment's jobs, as far as they have ended. */
public interface Results {
  Optional<JobResult> find(int job);

  /** The detail of a showcase run, if it was kept. */
  Optional<RunDetail> detail(int job);

  /** Whether a job need not run again. One that failed does. */
  default boolean isDone(int job) {
    return find(job).filter(JobResult::succeeded).isPresent();
  }
}
