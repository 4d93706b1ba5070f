package weir.shell.launch;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import weir.sim.Run;
import weir.sim.Weir;

/** Closes policies and observers when the process is told to end, as by a scheduler's SIGTERM. */
final class Termination implements AutoCloseable {
  private static final long GRACE_MILLIS = 3000;

  private final Thread main = Thread.currentThread();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final Thread hook;

  /** A shell at its prompt does not end by an interrupt, so it has only the grace time. */
  Termination(Weir weir) {
    hook = new Thread(() -> stop(weir), "weir-termination");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  private void stop(Weir weir) {
    main.interrupt();
    // On a thread of its own, since a policy that hangs must not keep the process alive.
    Thread closing = new Thread(() -> weir.runs().forEach(Run::close));
    closing.start();
    try {
      if (ended.await(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
        closing.join(GRACE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    ended.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException terminating) {
      // The hook is running, and has waited for this.
    }
  }
}
