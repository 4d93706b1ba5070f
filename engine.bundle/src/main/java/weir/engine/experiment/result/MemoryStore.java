package weir.engine.experiment.result;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import weir.sim.RunDetail;

/** A store that lasts as long as the process. It keeps no details, which grow with the network. */
public final class MemoryStore implements Store {
  private final Map<Integer, JobResult> results = new HashMap<>();

  @Override
  public Optional<JobResult> find(int job) {
    return Optional.ofNullable(results.get(job));
  }

  @Override
  public void add(Delivery delivery) {
    results.put(delivery.result().job(), delivery.result());
  }

  @Override
  public Optional<RunDetail> detail(int job) {
    return Optional.empty();
  }
}
