package weir.model.guard;

import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A thread for calls into plug-ins. It runs one job at a time, while the caller waits and watches
 * the time that the job spends in their code. For one caller at a time.
 *
 * <p>Time is counted in the caller's ticks, so a suspended process or a long garbage collection
 * costs one tick. A thread that overruns is interrupted and abandoned; should it return, {@link
 * #leave} ends it before it touches anything. The thread keeps nothing of a job that is done, but a
 * plug-in's thread-local values last until it is {@link #close closed}.
 */
public final class Watchdog implements AutoCloseable {
  /**
   * How long one call into a plug-in may take, unless the user says otherwise. This limit is lifted
   * under a debugger, since a breakpoint looks like a hang.
   */
  public static final Duration DEFAULT_LIMIT = Duration.ofSeconds(5);

  private static final long ABANDONED = -2;
  private static final int RESERVE_BYTES = 2 << 20;
  private static final long LONGEST_TICK = Duration.ofMillis(100).toNanos();
  private static final long SHORTEST_TICK = Duration.ofMillis(1).toNanos();

  /**
   * Waking a thread takes many times as long as a small slot, so both sides spin before they sleep.
   */
  private static final long SPIN_NANOS = 30_000;

  /** Given up when a plug-in fails, for room to report and drop one that has filled the heap. */
  private static volatile byte @Nullable [] reserve;

  /** Counts entries and exits: odd while a plug-in's code runs. */
  private final AtomicLong phase = new AtomicLong();

  private final Duration limit;
  private final Thread worker = new Thread(this::serve, "weir-policy");
  private long entered = -1;
  private volatile @Nullable Task<?> task;
  private volatile boolean cancelled;
  private volatile boolean closed;

  private Watchdog(Duration limit) {
    this.limit = limit;
  }

  /** Starts a thread on which each call into a plug-in may take so long. */
  public static Watchdog start(Duration limit) {
    keepReserve();
    Watchdog watchdog = new Watchdog(limit);
    watchdog.worker.setDaemon(true);
    watchdog.worker.start();
    return watchdog;
  }

  private static void keepReserve() {
    if (reserve == null) {
      reserve = new byte[RESERVE_BYTES];
    }
  }

  /** {@link #guard Guards} one call, on a thread that then ends. */
  public static <T> T call(Duration limit, Supplier<T> foreign) {
    try (Watchdog watchdog = start(limit)) {
      return watchdog.guard(foreign, late -> {});
    }
  }

  /** {@link #run Runs} one job, on a thread that then ends. */
  public static <T> T supervise(Duration limit, Function<Watchdog, T> job) {
    try (Watchdog watchdog = start(limit)) {
      return watchdog.run(job);
    }
  }

  /**
   * Makes one call into a plug-in.
   *
   * @param discard gets a result that comes after the limit, on the abandoned thread
   * @throws PluginFault if it throws anything or overruns the limit
   */
  public <T> T guard(Supplier<T> foreign, Consumer<T> discard) {
    return execute(
        self -> {
          T value = null;
          enter();
          try {
            value = foreign.get();
            return value;
          } catch (Throwable thrown) {
            throw fault(thrown);
          } finally {
            if (!stopClock() && value != null) {
              discard.accept(value);
            }
          }
        });
  }

  /**
   * Runs a job that marks its calls into plug-ins with {@link #enter} and {@link #leave}. An
   * interrupt of the caller is passed on as {@link #isCancelled}, cuts a longer limit to the
   * default, and is still set on return.
   *
   * @throws PluginFault if a call overruns the limit, which also closes this watchdog
   */
  public <T> T run(Function<Watchdog, T> job) {
    keepReserve();
    return execute(job);
  }

  private <T> T execute(Function<Watchdog, T> job) {
    if (closed) {
      throw new IllegalStateException("this watchdog's thread has ended");
    }
    Task<T> next = new Task<>(job);
    cancelled = Thread.interrupted();
    try {
      task = next;
      LockSupport.unpark(worker);
      await();
      return next.result();
    } finally {
      if (cancelled) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void serve() {
    while (!closed) {
      spinWhile(false);
      // With the flag that a plug-in may have left set, the thread would never sleep.
      Thread.interrupted();
      if (task != null) {
        Objects.requireNonNull(task).run();
      } else if (!closed) {
        LockSupport.park();
      }
    }
  }

  /** It yields, since on a busy machine the other side may be waiting for this very core. */
  @SuppressWarnings("ThreadPriorityCheck")
  private void spinWhile(boolean busy) {
    long start = System.nanoTime();
    while ((task != null) == busy && !closed && System.nanoTime() - start < SPIN_NANOS) {
      Thread.yield();
    }
  }

  /** Unlike a future, it needs no memory to hand over a failure, so it works in a full heap. */
  private final class Task<T> {
    private final Function<Watchdog, T> job;
    private final Thread caller = Thread.currentThread();
    private @Nullable T value;
    private @Nullable Throwable failure;

    Task(Function<Watchdog, T> job) {
      this.job = job;
    }

    void run() {
      try {
        value = job.apply(Watchdog.this);
      } catch (Throwable thrown) {
        failure = thrown;
      }
      task = null;
      LockSupport.unpark(caller);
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
  public static PluginFault fault(Throwable thrown) {
    reserve = null;
    return PluginFault.of(thrown);
  }

  /** Starts the clock for one call. */
  public void enter() {
    entered += 2;
    phase.setRelease(entered);
  }

  /** Stops the clock, or ends a job that was abandoned meanwhile. */
  public void leave() {
    if (!stopClock()) {
      throw new CancellationException("abandoned");
    }
  }

  private boolean stopClock() {
    return phase.compareAndSet(entered, entered + 1);
  }

  /** Whether the caller was interrupted, and wants the job to end soon. */
  public boolean isCancelled() {
    return cancelled;
  }

  private void await() {
    spinWhile(true);
    long given = limit.toNanos();
    long tick = Math.max(SHORTEST_TICK, Math.min(LONGEST_TICK, given / 10));
    long nextTick = System.nanoTime() + tick;
    long seen = 0;
    long waited = 0;
    while (task != null) {
      LockSupport.parkNanos(nextTick - System.nanoTime());
      if (Thread.interrupted()) {
        cancelled = true;
      }
      if (System.nanoTime() - nextTick >= 0) {
        nextTick = System.nanoTime() + tick;
        long now = phase.get();
        waited = now == seen ? waited + tick : 0;
        seen = now;
        long allowed = cancelled ? Math.min(given, DEFAULT_LIMIT.toNanos()) : given;
        if (seen % 2 == 1 && waited >= allowed) {
          if (!cancelled && limit.equals(DEFAULT_LIMIT) && isDebugged()) {
            waited = 0;
          } else if (phase.compareAndSet(seen, ABANDONED)) {
            throw abandon(Duration.ofNanos(allowed), allowed < given);
          }
        }
      }
    }
  }

  private static boolean isDebugged() {
    try {
      return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
          .anyMatch(it -> it.startsWith("-agentlib:jdwp") || it.startsWith("-Xrunjdwp"));
    } catch (LinkageError | OutOfMemoryError cannotTell) {
      // A small Java runtime has no management classes.
      return false;
    }
  }

  private PluginFault abandon(Duration allowed, boolean cutShort) {
    closed = true;
    reserve = null;
    String place = PluginFault.place(worker.getStackTrace());
    worker.setName("weir-policy-abandoned");
    worker.interrupt();
    try {
      // Code that answers the interrupt gets a moment to end before it is closed.
      worker.join(LONGEST_TICK / SHORTEST_TICK);
    } catch (InterruptedException interrupt) {
      cancelled = true;
    }
    String what = cutShort ? "was stopped after more than " : "overran the time limit of ";
    return new PluginFault(what + spell(allowed) + place, true);
  }

  /** Whether its thread was closed or abandoned, and takes no more jobs. */
  public boolean isClosed() {
    return closed;
  }

  /** Lets the thread end. */
  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(worker);
  }

  /** A limit as messages give it, such as {@code 0.5 s}. */
  public static String spell(Duration limit) {
    return BigDecimal.valueOf(limit.toNanos(), 9).stripTrailingZeros().toPlainString() + " s";
  }
}
