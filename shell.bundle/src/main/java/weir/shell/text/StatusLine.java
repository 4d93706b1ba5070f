package weir.shell.text;

import java.io.PrintWriter;
import java.io.Writer;

/** Standard error: lines that stay, and on a terminal one last line that is drawn over. */
public final class StatusLine {
  private static final String ERASE = "\r\033[K";
  private static final String ERASE_BELOW = "\033[J";
  private static final String NO_WRAP = "\033[?7l";
  private static final String WRAP = "\033[?7h";

  private final PrintWriter err;
  private final boolean terminal;
  private boolean shown;

  public StatusLine(Writer err, boolean terminal) {
    this.err = new PrintWriter(err);
    this.terminal = terminal;
  }

  boolean isTerminal() {
    return terminal;
  }

  /** Prints a message that stays. */
  public synchronized void println(String message) {
    clear();
    write(Letters.printable(message) + "\n");
  }

  /** Prints a message in place of whatever is drawn below the cursor. */
  public synchronized void interject(String message) {
    clear();
    write(terminal ? ERASE_BELOW : "");
    println(message);
  }

  /** Has the next message replace the {@code ^C} that a terminal echoes. */
  public synchronized void drawOverEcho() {
    shown = terminal;
  }

  /** Takes the last line away. */
  public synchronized void clear() {
    if (shown) {
      shown = false;
      write(ERASE);
    }
  }

  synchronized void show(String status) {
    shown = true;
    write(ERASE + NO_WRAP + Letters.oneLine(status) + WRAP);
  }

  private void write(String text) {
    err.print(text);
    err.flush();
  }
}
