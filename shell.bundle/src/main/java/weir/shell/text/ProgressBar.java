package weir.shell.text;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import weir.command.Progress;
import weir.model.text.Numbers;

/** A bar with the time left, which appears on a terminal after two seconds and goes when closed. */
public final class ProgressBar implements Progress {
  private static final long QUIET_MILLIS = 2000;
  private static final long REDRAW_MILLIS = 200;
  private static final int BAR = 24;

  private final StatusLine line;
  private final long start = System.nanoTime();
  private final @Nullable Thread painter;
  private volatile String label;
  private volatile DoubleSupplier share = () -> Double.NaN;
  private boolean closed;

  public ProgressBar(String label, StatusLine line) {
    this.label = label;
    this.line = line;
    painter = line.isTerminal() ? new Thread(this::paint, "weir-progress") : null;
    if (painter != null) {
      painter.setDaemon(true);
      painter.start();
    }
  }

  @Override
  public void update(long done, long total) {
    double value = (double) done / total;
    share = () -> value;
  }

  @Override
  public Progress following(DoubleSupplier done) {
    share = done;
    return this;
  }

  @Override
  public void label(String text) {
    label = text;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (painter != null) {
      painter.interrupt();
      line.clear();
    }
  }

  private void paint() {
    try {
      Thread.sleep(QUIET_MILLIS);
      // Work that was done before, as in a resumed sweep, must not count towards the pace.
      double firstShare = Double.NaN;
      double firstSeconds = 0;
      while (true) {
        double done = share.getAsDouble();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (!(done >= firstShare)) {
          firstShare = done;
          firstSeconds = seconds;
        }
        double left = (1 - done) * (seconds - firstSeconds) / (done - firstShare);
        show(render(label, done, seconds, left));
        Thread.sleep(REDRAW_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void show(String text) {
    if (!closed) {
      line.show(text);
    }
  }

  static String render(String label, double share, double secondsTaken, double secondsLeft) {
    if (!Double.isFinite(share)) {
      return label + "... " + Numbers.duration(secondsTaken);
    }
    double done = Math.max(0, Math.min(1, share));
    int filled = (int) (done * BAR);
    String bar = "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] ";
    boolean known = Double.isFinite(secondsLeft) && secondsLeft >= 0;
    String left = known ? ", " + Numbers.duration(Math.ceil(secondsLeft)) + " left" : "";
    return label + " " + bar + (int) (done * 100) + "%" + left;
  }
}
