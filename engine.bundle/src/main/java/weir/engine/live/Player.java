package weir.engine.live;

import java.time.Duration;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import weir.engine.run.Runner;
import weir.sim.HistoryEntry;
import weir.sim.RunFailure;

/** Advances a run on a thread of its own, in bursts, until it ends, fails or is stopped. */
final class Player {
  private static final long BURST_NANOS = Duration.ofMillis(100).toNanos();
  private static final long REST_MILLIS = 10;

  private final Runner run;
  private final double pace;
  private final PlayListener listener;
  private final Thread thread = new Thread(this::play, "weir-play");
  private final Set<HistoryEntry> told = Collections.newSetFromMap(new IdentityHashMap<>());
  private volatile boolean playing = true;

  private Player(Runner run, double pace, PlayListener listener) {
    this.run = run;
    this.pace = pace;
    this.listener = listener;
  }

  /** Starts to play at so many slots a second, which may be infinite. */
  static Player start(Runner run, double pace, PlayListener listener) {
    Player player = new Player(run, pace, listener);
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

  void await() throws InterruptedException {
    thread.join();
  }

  /** Asks it to stop after the present slot. */
  void stop() {
    thread.interrupt();
  }

  private void play() {
    try {
      advanceToTheEnd();
      playing = false;
      listener.ended(run.slot());
    } catch (InterruptedException | CancellationException stopped) {
      playing = false;
    } catch (RuntimeException failure) {
      listener.failed(failure);
    } catch (OutOfMemoryError full) {
      listener.failed(new IllegalStateException("Java ran out of memory.", full));
    } finally {
      // Only now, so that a script which waits for the run cannot end before its failure is told.
      playing = false;
    }
  }

  private void advanceToTheEnd() throws InterruptedException {
    long burst = 1;
    double due = 1;
    long last = System.nanoTime();
    while (run.slot() < run.status().slots()) {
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
    } catch (RunFailure failure) {
      failure.untold(news()).forEach(listener::happened);
      throw failure;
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
