package weir.engine.experiment;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weir.engine.experiment.result.Delivery;
import weir.model.input.Heap;

/**
 * Threads that take jobs from a queue, until it is empty or the heap has run full. For one use.
 *
 * <p>An executor needs memory to report that a job has ended, and in a full heap its caller waits
 * for ever. So this class uses only a monitor, and allocates nothing on the way out.
 */
final class Crew {
  private static final long TICK_MILLIS = 50;
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** Enough to write the tables and the report. */
  static final int RESERVE_BYTES = (int) Math.min(64 << 20, Math.max(8 << 20, HEAP / 128));

  private final Worker worker;
  private final Deque<Integer> waiting;
  private final int threadsEach;
  private final long leastFree;
  private final Thread[] threads;
  private final Set<Integer> open = new LinkedHashSet<>();
  private final Deque<Delivery> ended;

  /** Failures in a full heap, which may be another job's doing. */
  private final Deque<Delivery> doubted;

  /** Java clears every soft reference before it runs out of memory. */
  private final SoftReference<Object> canary = new SoftReference<>(new Object());

  /** Given up once no policy runs that could take it, for room to write what has been done. */
  @SuppressWarnings("UnusedVariable")
  private byte @Nullable [] reserve = new byte[RESERVE_BYTES];

  private int tightLooks;
  private boolean stopped;
  private @Nullable Throwable crash;

  /** It stops once fewer bytes are free than the least: a large heap takes minutes to fill up. */
  Crew(Worker worker, Deque<Integer> waiting, int threads, int threadsEach, long leastFree) {
    this.worker = worker;
    this.waiting = waiting;
    this.threadsEach = threadsEach;
    this.leastFree = leastFree;
    this.threads = new Thread[Math.min(threads, waiting.size())];
    ended = new ArrayDeque<>(2 * threads);
    doubted = new ArrayDeque<>(threads);
  }

  /** Hands results to the sink, and returns a failure for each job that a full heap cut short. */
  List<Delivery> run(Consumer<Delivery> sink) throws InterruptedException {
    try {
      for (int i = 0; i < threads.length; i++) {
        threads[i] = new Thread(this::work, "weir-sweep");
        threads[i].setDaemon(true);
        threads[i].start();
      }
      for (Delivery next = nextResult(); next != null; next = nextResult()) {
        sink.accept(next);
        closeFirst();
      }
    } catch (OutOfMemoryError full) {
      // The jobs that are open count as cut short.
    } finally {
      stop();
    }
    for (Thread thread : threads) {
      while (thread != null && thread.isAlive()) {
        thread.interrupt();
        thread.join(TICK_MILLIS);
      }
    }
    reserve = null;
    worker.suspects.measure(false);
    if (crash != null) {
      throw new IllegalStateException("A job ended without a result: " + crash, crash);
    }
    while (!ended.isEmpty()) {
      sink.accept(ended.element());
      closeFirst();
    }
    return open.stream()
        .map(
            job ->
                doubted.stream()
                    .filter(it -> it.result().job() == job)
                    .findAny()
                    .orElseGet(() -> Worker.outOfMemory(job)))
        .toList();
  }

  private void work() {
    try {
      for (Integer job = nextJob(); job != null; job = nextJob()) {
        end(worker.work(job, threadsEach));
      }
    } catch (InterruptedException | OutOfMemoryError cutShort) {
      stop();
    } catch (RuntimeException | Error unexpected) {
      crash = unexpected;
      stop();
    }
  }

  /** Only a few are started ahead, so that results cannot pile up behind a slow disk. */
  private synchronized @Nullable Integer nextJob() throws InterruptedException {
    while (!stopped && open.size() >= 2 * threads.length) {
      wait();
    }
    if (stopped || waiting.isEmpty()) {
      return null;
    }
    open.add(waiting.peek());
    return waiting.poll();
  }

  private synchronized void end(Delivery delivery) {
    if (!delivery.result().succeeded() && (stopped || canary.get() == null)) {
      doubted.add(delivery);
      stop();
    } else {
      ended.add(delivery);
      notifyAll();
    }
  }

  private synchronized @Nullable Delivery nextResult() throws InterruptedException {
    while (!stopped && !(open.isEmpty() && waiting.isEmpty()) && hasRoom()) {
      if (!ended.isEmpty()) {
        return ended.peek();
      }
      wait(TICK_MILLIS);
    }
    return null;
  }

  /** Garbage mostly goes by itself between a few looks, so that no full collection is forced. */
  private boolean hasRoom() {
    tightLooks = Heap.free() < leastFree ? tightLooks + 1 : 0;
    return tightLooks < 4 || Heap.hasFree(leastFree);
  }

  private synchronized void closeFirst() {
    open.remove(ended.element().result().job());
    ended.remove();
    notifyAll();
  }

  private synchronized void stop() {
    stopped = true;
    worker.suspects.measure(true);
    notifyAll();
    for (Thread thread : threads) {
      if (thread != null) {
        thread.interrupt();
      }
    }
  }
}
