package weir.model.guard;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a job on a thread of its own, while the caller watches the time that it spends in plug-ins.
 *
 * <p>Time is counted in the caller's ticks, so a suspended process or a long garbage collection
 * costs one tick. A thread that overruns is interrupted and abandoned; should it return, {@link
 * #leave} ends it before it touches anything. No thread is reused, so thread-local values pin no
 * class loader.
 */
public final class Watchdog {
  /** How long one call into a plug-in may take, unless the user says otherwise. */
  public static final Duration DEFAULT_LIMIT = Duration.ofSeconds(5);

  private static final long ABANDONED = -2;
  private static final int RESERVE_BYTES = 2 << 20;
  private static final long LONGEST_TICK = Duration.ofMillis(100).toNanos();
  private static final long SHORTEST_TICK = Duration.ofMillis(1).toNanos();

  /** Given up when a plug-in fails, for room to report and drop one that has filled the heap. */
  private static volatile byte @Nullable [] reserve;

  /** Counts entries and exits: odd while a plug-in's code runs. */
  private final AtomicLong phase = new AtomicLong();

  private long entered = -1;
  private volatile boolean cancelled;

  private Watchdog() {}

  /**
   * Makes one call into a plug-in.
   *
   * @throws PolicyFault if it throws anything or overruns the limit
   */
  public static <T> T call(Duration limit, Supplier<T> foreign) {
    return supervise(
        limit,
        watchdog -> {
          watchdog.enter();
          try {
            return foreign.get();
          } catch (Throwable thrown) {
            throw fault(thrown);
          } finally {
            watchdog.leave();
          }
        });
  }

  /**
   * Runs a job that marks its calls into plug-ins with {@link #enter} and {@link #leave}. An
   * interrupt of the caller is passed on as {@link #isCancelled}, cuts a longer limit to the
   * default, and is still set on return.
   *
   * @throws PolicyFault if a call overruns the limit
   */
  public static <T> T supervise(Duration limit, Function<Watchdog, T> job) {
    if (reserve == null) {
      reserve = new byte[RESERVE_BYTES];
    }
    Watchdog watchdog = new Watchdog();
    Task<T> task = new Task<>(job, watchdog);
    Thread worker = new Thread(task, "weir-policy");
    worker.setDaemon(true);
    worker.start();
    try {
      watchdog.await(worker, limit.toNanos());
      return task.result();
    } finally {
      if (watchdog.cancelled) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Unlike a future, it needs no memory to hand over a failure, so it works in a full heap. */
  private static final class Task<T> implements Runnable {
    private final Function<Watchdog, T> job;
    private final Watchdog watchdog;
    private @Nullable T value;
    private @Nullable Throwable failure;

    Task(Function<Watchdog, T> job, Watchdog watchdog) {
      this.job = job;
      this.watchdog = watchdog;
    }

    @Override
    public void run() {
      try {
        value = job.apply(watchdog);
      } catch (Throwable thrown) {
        failure = thrown;
      }
    }

    T result() {
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure != null) {
        throw failure instanceof RuntimeException unchecked
            ? unchecked
            : new IllegalStateException(failure);
      }
      return Objects.requireNonNull(value);
    }
  }

  /**
   * Describes what a plug-in threw. That runs the exception's own code, so do it before leaving.
   */
  public static PolicyFault fault(Throwable thrown) {
    reserve = null;
    return PolicyFault.of(thrown);
  }

  /** Starts the clock for one call. */
  public void enter() {
    entered += 2;
    phase.setRelease(entered);
  }

  /** Stops the clock, or ends a job that was abandoned meanwhile. */
  public void leave() {
    if (!phase.compareAndSet(entered, entered + 1)) {
      throw new CancellationException("abandoned");
    }
  }

  /** Whether the caller was interrupted, and wants the job to end soon. */
  public boolean isCancelled() {
    return cancelled;
  }

  private void await(Thread worker, long limitNanos) {
    long limit = limitNanos;
    long tick = Math.max(SHORTEST_TICK, Math.min(LONGEST_TICK, limit / 10));
    long seen = 0;
    long waited = 0;
    while (worker.isAlive()) {
      try {
        worker.join(tick / SHORTEST_TICK, (int) (tick % SHORTEST_TICK));
        long now = phase.get();
        waited = now == seen ? waited + tick : 0;
        seen = now;
      } catch (InterruptedException | OutOfMemoryError interrupt) {
        // Here memory is needed for nothing but the exception of an interrupt.
        cancelled = true;
        limit = Math.min(limit, DEFAULT_LIMIT.toNanos());
      }
      if (seen % 2 == 1 && waited >= limit && phase.compareAndSet(seen, ABANDONED)) {
        throw abandon(worker, Duration.ofNanos(limit), limit < limitNanos);
      }
    }
  }

  private static PolicyFault abandon(Thread worker, Duration limit, boolean cutShort) {
    String place = PolicyFault.place(worker.getStackTrace());
    worker.setName("weir-policy-abandoned");
    worker.interrupt();
    String what = cutShort ? "was stopped after more than " : "overran the time limit of ";
    return new PolicyFault(what + spell(limit) + place, true);
  }

  /** A limit as messages give it, such as {@code 0.5 s}. */
  public static String spell(Duration limit) {
    return BigDecimal.valueOf(limit.toNanos(), 9).stripTrailingZeros().toPlainString() + " s";
  }
}
