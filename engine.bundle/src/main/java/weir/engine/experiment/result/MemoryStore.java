package weir.engine.experiment.result;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import weir.sim.RunDetail;

/** A store that lasts as long as the process. */
public final class MemoryStore implements Store {
  private final Map<Integer, JobResult> results = new HashMap<>();
  private final Map<Integer, RunDetail> details = new HashMap<>();
  private final boolean keepsDetails;

  /** Details take memory in proportion to the network, so keep them only for a report. */
  public MemoryStore(boolean keepsDetails) {
    this.keepsDetails = keepsDetails;
  }

  @Override
  public Optional<JobResult> find(int job) {
    return Optional.ofNullable(results.get(job));
  }

  @Override
  public void add(Delivery delivery) {
    results.put(delivery.result().job(), delivery.result());
    if (keepsDetails && delivery.detail() != null) {
      details.put(delivery.result().job(), delivery.detail());
    }
  }

  @Override
  public Optional<RunDetail> detail(int job) {
    return Optional.ofNullable(details.get(job));
  }
}
