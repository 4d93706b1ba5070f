package weir.shell.gogo;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Weir's commands while Gogo's threads run them, so that Ctrl-C can wait for their last words. */
final class RunningCommands {
  private int running;
  private @Nullable Throwable failure;

  /** Runs a command, and marks its failure as Weir's by wrapping it. */
  void run(Callable<?> command) throws ExecutionException {
    synchronized (this) {
      running++;
      failure = null;
    }
    try {
      command.call();
      end(null);
    } catch (Exception | Error e) {
      end(e);
      throw new ExecutionException(e);
    }
  }

  private synchronized void end(@Nullable Throwable problem) {
    running--;
    failure = problem;
    notifyAll();
  }

  synchronized boolean isIdle() {
    return running == 0;
  }

  /** Waits for the commands to end, and returns the last one's failure. */
  synchronized Optional<Throwable> await() throws InterruptedException {
    while (running > 0) {
      wait();
    }
    return Optional.ofNullable(failure);
  }
}
