package weir.engine.live;

import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import weir.engine.run.Runner;
import weir.sim.HistoryEntry;
import weir.sim.Run;
import weir.sim.RunFailure;

/** Advances a run on a thread of its own, in bursts, until it ends, fails or is stopped. */
final class Playback {
  private static final long BURST_NANOS = Duration.ofMillis(100).toNanos();
  private static final long REST_MILLIS = 10;

  private final Runner run;
  private final double pace;
  private final Run.Listener listener;
  private final Thread thread = new Thread(this::play, "weir-play");
  private final Set<HistoryEntry> told = Collections.newSetFromMap(new IdentityHashMap<>());
  private volatile boolean playing = true;
  private volatile @Nullable RuntimeException failure;

  private Playback(Runner run, double pace, Run.Listener listener) {
    this.run = run;
    this.pace = pace;
    this.listener = listener;
  }

  /** Starts to play at so many slots a second, which may be infinite. */
  static Playback start(Runner run, double pace, Run.Listener listener) {
    Playback player = new Playback(run, pace, listener);
    player.news();
    player.thread.setDaemon(true);
    player.thread.start();
    return player;
  }

  boolean isPlaying() {
    return playing;
  }

  double pace() {
    return pace;
  }

  /** What stopped it, if anything did. */
  @Nullable RuntimeException failure() {
    return failure;
  }

  /** Waits for its end, unless its own listener asks. */
  void await() throws InterruptedException {
    if (!thread.equals(Thread.currentThread())) {
      thread.join();
    }
  }

  /** Asks it to stop after the present slot. */
  void stop() {
    playing = false;
    if (!thread.equals(Thread.currentThread())) {
      thread.interrupt();
    }
  }

  private void play() {
    try {
      advanceToTheEnd();
      playing = false;
      listener.ended(run.slot());
    } catch (InterruptedException | CancellationException stopped) {
      playing = false;
    } catch (RuntimeException thrown) {
      fail(thrown);
    } catch (OutOfMemoryError full) {
      fail(new IllegalStateException("Java ran out of memory.", full));
    } finally {
      // Only now, so that a script which waits for the run cannot end before its failure is told.
      playing = false;
    }
  }

  private void fail(RuntimeException thrown) {
    failure = thrown;
    listener.failed(thrown);
  }

  private void advanceToTheEnd() throws InterruptedException {
    long burst = 1;
    double due = 1;
    long last = System.nanoTime();
    while (run.slot() < run.status().slots()) {
      if (!playing) {
        throw new InterruptedException();
      }
      long now = System.nanoTime();
      // Time lost to a slow policy or a suspended process is not made up for in a rush.
      due = Math.min(due + pace * (double) Math.max(1, now - last) / 1e9, 1 + pace);
      last = now;
      if (due < 1) {
        Thread.sleep(REST_MILLIS);
        continue;
      }
      long slots = Math.min(burst, (long) due);
      advance(slots);
      due -= (double) slots;
      if (slots == burst) {
        burst = System.nanoTime() - now < BURST_NANOS ? 2 * burst : Math.max(1, burst / 2);
      } else {
        Thread.sleep(REST_MILLIS);
      }
    }
  }

  private void advance(long slots) throws InterruptedException {
    try {
      run.advance(slots);
    } catch (RunFailure stopped) {
      stopped.untold(news()).forEach(listener::happened);
      throw stopped;
    }
    news().forEach(listener::happened);
  }

  private List<HistoryEntry> news() {
    return run.history().stream()
        .filter(entry -> entry.kind().isUnplanned())
        .filter(told::add)
        .toList();
  }
}
