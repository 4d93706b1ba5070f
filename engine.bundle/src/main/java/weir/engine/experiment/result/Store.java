package weir.engine.experiment.result;

/** Keeps the results of an experiment's jobs. For one thread at a time. */
public interface Store extends Results {
  /** Keeps a result in the place of any earlier one of that job. */
  void add(Delivery delivery);

  /** Whether a job need not run again. One that failed does. */
  default boolean isDone(int job) {
    return find(job).filter(JobResult::succeeded).isPresent();
  }
}
