package weir.engine.experiment.result;

import java.util.Optional;

/** The results of an experiment's jobs, as far as they have ended. */
public interface Results {
  Optional<JobResult> find(int job);

  /** The detail of a showcase run, if it was kept. */
  Optional<RunDetail> detail(int job);
}
