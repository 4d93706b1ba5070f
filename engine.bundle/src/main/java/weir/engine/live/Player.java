package weir.engine.live;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import weir.engine.run.Runner;
import weir.sim.Run;

/** Starts and stops a run's {@link Playback}, of which there is one at a time. Thread-safe. */
final class Player {
  private final Runner runner;
  private volatile @Nullable Playback current;

  Player(Runner runner) {
    this.runner = runner;
  }

  /** Without a pace, it takes up the one that a fault interrupted, and else has no limit. */
  synchronized void play(OptionalDouble pace, Run.Listener listener) {
    Objects.requireNonNull(listener, "listener");
    pause();
    Playback last = current;
    double kept = last != null && last.failure() != null ? last.pace() : Double.POSITIVE_INFINITY;
    current = Playback.start(runner, pace.orElse(kept), listener);
  }

  boolean pause() {
    boolean was = pace().isPresent();
    stop();
    join();
    return was;
  }

  /** Asks it to stop, and does not wait. */
  void stop() {
    Playback last = current;
    if (last != null) {
      last.stop();
    }
  }

  void await() {
    RuntimeException failure = join().map(Playback::failure).orElse(null);
    if (failure != null) {
      throw failure;
    }
  }

  private Optional<Playback> join() {
    Playback last = current;
    return last == null
        ? Optional.empty()
        : Cancellation.of(
            () -> {
              last.await();
              return Optional.of(last);
            });
  }

  /** The slots a second that it was asked to play at, if it is playing. */
  OptionalDouble pace() {
    Playback last = current;
    return last != null && last.isPlaying()
        ? OptionalDouble.of(last.pace())
        : OptionalDouble.empty();
  }
}
