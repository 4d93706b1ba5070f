package weir.engine.experiment;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import weir.engine.experiment.result.Delivery;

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
    ExecutorService pool = Executors.newFixedThreadPool(threads, LocalWorkers::daemon);
    try {
      CompletionService<Delivery> ended = new ExecutorCompletionService<>(pool);
      int started = 0;
      for (int delivered = 0; delivered < jobs.size(); delivered++) {
        // Only a few are started ahead, so that results cannot pile up behind a slow disk.
        while (started < jobs.size() && started - delivered < 2L * threads) {
          int job = jobs.get(started++);
          var unused = ended.submit(() -> worker.work(job, threadsEach));
        }
        sink.accept(ended.take().get());
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException("A job ended without a result: " + e.getCause(), e);
    } finally {
      pool.shutdownNow();
    }
  }

  @Override
  public Map<Integer, Double> underWay() {
    return worker.underWay();
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "weir-sweep");
    thread.setDaemon(true);
    return thread;
  }
}
