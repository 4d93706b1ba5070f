package weir.engine.live;

import java.util.concurrent.CancellationException;

/** Turns an interrupt into the unchecked exception that the public API promises. */
public final class Cancellation {
  /** Work that an interrupt ends. */
  public interface Work<T> {
    T get() throws InterruptedException;
  }

  private Cancellation() {}

  public static <T> T of(Work<T> work) {
    try {
      return work.get();
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }
}
