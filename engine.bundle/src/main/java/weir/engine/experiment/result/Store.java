package weir.engine.experiment.result;

/** Keeps the results of an experiment's jobs. For one thread at a time. */
public interface Store extends Results {
  /** Keeps a result in the place of any earlier one of that job. */
  void add(Delivery delivery);
}
