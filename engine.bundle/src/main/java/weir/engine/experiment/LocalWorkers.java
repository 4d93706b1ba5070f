package weir.engine.experiment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import weir.engine.experiment.result.Delivery;
import weir.model.input.Heap;

/** Runs jobs on the threads of this process. */
public final class LocalWorkers implements Workers {
  private final Worker worker;
  private final int threads;

  public LocalWorkers(Worker worker, int threads) {
    this.worker = worker;
    this.threads = threads;
  }

  @Override
  public void run(List<Integer> jobs, Consumer<Delivery> sink) throws InterruptedException {
    int threadsEach = Math.max(1, threads / Math.max(1, jobs.size()));
    Deque<Integer> waiting = new ArrayDeque<>(jobs);
    Deque<Integer> alone = new ArrayDeque<>();
    // A heap can seem to recover for a while, so the culprit may be among those cut short earlier.
    List<Integer> everCut = new ArrayList<>();
    long room = Math.max(0, Heap.available() - Crew.RESERVE_BYTES);
    while (!waiting.isEmpty() || !alone.isEmpty()) {
      boolean together = alone.isEmpty();
      Crew crew =
          together
              ? new Crew(worker, waiting, threads, threadsEach, room / 6)
              : new Crew(worker, alone, 1, threadsEach, 0);
      List<Delivery> cut = crew.run(sink);
      List<Integer> unfinished = cut.stream().map(it -> it.result().job()).toList();
      everCut.addAll(unfinished);
      if (!(cut.isEmpty() && alone.isEmpty() && waiting.isEmpty())
          && !Heap.hasFree(Crew.RESERVE_BYTES + room / 4)) {
        giveUp(worker.suspects.among(everCut), List.of(unfinished, alone, waiting), sink);
        return;
      }
      // The memory came back with the runs. Which of them wants too much shows when each is alone.
      if (together) {
        alone.addAll(unfinished);
      } else {
        cut.forEach(sink);
      }
    }
  }

  private static void giveUp(
      List<String> policies, List<Collection<Integer>> jobs, Consumer<Delivery> sink) {
    String why =
        "Stopped, since Java's heap stays full%s."
            .formatted(
                policies.isEmpty()
                    ? ""
                    : ": policy '"
                        + String.join("' or '", policies)
                        + "' holds on to data, as in a static field");
    jobs.forEach(some -> some.forEach(job -> sink.accept(Worker.failed(job, why))));
  }

  @Override
  public Map<Integer, Double> underWay() {
    return worker.underWay();
  }
}
