package weir.shell.launch;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jline.utils.Signals;
import weir.shell.dispatch.ExitCode;
import weir.shell.text.StatusLine;

/** Turns Ctrl-C into an interrupt of the main thread. */
final class CtrlC {
  private static final long GRACE_MILLIS = 5000;

  private final Thread main = Thread.currentThread();
  private final StatusLine err;
  private final Runnable abandon;
  private final AtomicBoolean pressed = new AtomicBoolean();

  CtrlC(StatusLine err, Runnable abandon) {
    this.abandon = abandon;
    this.err = err;
  }

  /** Stops the command that is running. */
  void interrupt() {
    err.drawOverEcho();
    main.interrupt();
  }

  /**
   * From now on Ctrl-C also ends the process: if pressed twice, or if the command does not stop.
   */
  void endProcess() {
    Signals.register("INT", this::end);
  }

  @SuppressWarnings("SystemExitOutsideMain") // The main thread is the one that does not answer.
  private void end() {
    if (!pressed.getAndSet(true)) {
      interrupt();
      try {
        main.join(GRACE_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
    abandon.run();
    err.println("Stopped.");
    System.exit(ExitCode.FAILURE);
  }
}
