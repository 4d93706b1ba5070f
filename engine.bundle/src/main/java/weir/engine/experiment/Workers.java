package weir.engine.experiment;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import weir.engine.experiment.result.Delivery;

/** Whatever carries out jobs: the threads of this process, or a cluster. */
public interface Workers {
  /**
   * Runs jobs in any order, and hands each result to the sink on the calling thread. A job that
   * fails is a result too.
   */
  void run(List<Integer> jobs, Consumer<Delivery> sink) throws InterruptedException;

  /** The share that is done of each job under way, where that is known. Safe from any thread. */
  default Map<Integer, Double> underWay() {
    return Map.of();
  }
}
