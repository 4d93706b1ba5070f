package weir.engine.sim;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job on every block: on the calling thread, with the help of others if there are any.
 *
 * <p>A slot has several such rounds, each of microseconds, so helpers spin for a moment before they
 * sleep. An executor would allocate for each round and wake too late.
 */
final class Lanes implements AutoCloseable {
  private static final int SPINS = 1 << 12;

  /** Work on one block. */
  @FunctionalInterface
  interface Job {
    void run(int lane, Block block);
  }

  private final Block[] blocks;
  private final Thread[] helpers;
  private final AtomicLongArray claimedIn;
  private final AtomicInteger unfinished = new AtomicInteger();
  private final @Nullable Throwable[] failures;
  private Job job = (lane, block) -> {};
  private final AtomicInteger generation = new AtomicInteger();
  private volatile long round;
  private volatile boolean closed;

  Lanes(Block[] blocks, int threads) {
    this.blocks = blocks;
    claimedIn = new AtomicLongArray(blocks.length);
    failures = new Throwable[blocks.length];
    helpers = new Thread[Math.max(1, Math.min(threads, blocks.length)) - 1];
    renew();
  }

  /** Starts new helpers. Any earlier ones end, and their thread-local values with them. */
  void renew() {
    int current = generation.incrementAndGet();
    for (int i = 0; i < helpers.length && !closed; i++) {
      LockSupport.unpark(helpers[i]);
      int lane = i + 1;
      // No inherited locals or loader: they could pin a plug-in's classes.
      helpers[i] = new Thread(null, () -> help(lane, current), "weir-lane-" + lane, 0, false);
      helpers[i].setContextClassLoader(null);
      helpers[i].setDaemon(true);
      helpers[i].start();
    }
  }

  /** Returns when all blocks are done, or throws what the first failing one threw. */
  void forAll(Job next) {
    if (helpers.length == 0) {
      for (Block block : blocks) {
        next.run(0, block);
      }
      return;
    }
    job = next;
    unfinished.set(blocks.length);
    long current = round + 1;
    round = current;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
    work(0, current);
    for (int spins = 0; unfinished.get() > 0; spins = Math.min(spins + 1, SPINS)) {
      if (closed) {
        throw new CancellationException("The simulation was closed while a block was stuck");
      } else if (spins < SPINS) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(20_000);
      }
    }
    rethrowFirstFailure();
  }

  private void help(int lane, int own) {
    long seen = 0;
    for (int spins = 0; !closed && generation.get() == own; ) {
      long current = round;
      if (current != seen) {
        // A new round may have begun since the look at the generation, and has its own helper.
        if (generation.get() == own) {
          work(lane, current);
        }
        seen = current;
        spins = 0;
      } else if (spins < SPINS) {
        spins++;
        Thread.onSpinWait();
      } else if (!Thread.interrupted()) {
        // With the flag that a policy may have left set, the thread would never sleep.
        LockSupport.park();
      }
    }
  }

  /** Takes the lane's own blocks first, which its cache still holds, then others' from the end. */
  private void work(int lane, long current) {
    int start = lane * blocks.length / (helpers.length + 1);
    int end = (lane + 1) * blocks.length / (helpers.length + 1);
    for (int number = start; number < end; number++) {
      attempt(lane, number, current);
    }
    for (int number = blocks.length - 1; number >= 0; number--) {
      attempt(lane, number, current);
    }
  }

  private void attempt(int lane, int number, long current) {
    if (!closed
        && claimedIn.get(number) == current - 1
        && claimedIn.compareAndSet(number, current - 1, current)) {
      try {
        job.run(lane, blocks[number]);
      } catch (Throwable failure) {
        failures[number] = failure;
      }
      unfinished.decrementAndGet();
    }
  }

  private void rethrowFirstFailure() {
    for (Throwable failure : failures) {
      if (failure != null) {
        Arrays.fill(failures, null);
        if (failure instanceof Error error) {
          throw error;
        }
        throw failure instanceof RuntimeException plain
            ? plain
            : new IllegalStateException(failure);
      }
    }
  }

  /** Also frees the threads that are stuck in a job, or wait for one that is. */
  @Override
  public void close() {
    closed = true;
    for (Thread helper : helpers) {
      helper.interrupt();
    }
  }
}
