package weir.shell.command;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.command.Console;
import weir.command.Progress;
import weir.command.Terminal;
import weir.shell.text.Letters;
import weir.shell.text.ProgressBar;
import weir.shell.text.StatusLine;

/** The console of a session, or of one call in it. */
public final class ShellConsole implements Console, Terminal {
  private final StatusLine lasting;
  private final Screen screen;
  private final AtomicBoolean failed;

  // These change only in a fresh copy.
  private PrintWriter out;
  private boolean outIsTerminal;
  private StatusLine err;
  private Consumer<String> log = message -> {};
  private boolean json;
  private Supplier<String> commandLine = () -> "";

  private volatile boolean shown;

  public ShellConsole(Writer out, boolean outIsTerminal, StatusLine err, Screen screen) {
    this.out = new PrintWriter(out);
    this.outIsTerminal = outIsTerminal;
    this.err = err;
    this.lasting = err;
    this.screen = screen;
    this.failed = new AtomicBoolean();
  }

  private ShellConsole(ShellConsole original) {
    out = original.out;
    outIsTerminal = original.outIsTerminal;
    err = original.err;
    lasting = original.lasting;
    screen = original.screen;
    failed = original.failed;
    log = original.log;
  }

  /** A console without a terminal. */
  public static ShellConsole of(Writer out, Writer err) {
    return new ShellConsole(out, false, new StatusLine(err, false), Screen.NONE);
  }

  /** This console, with its results going to a file or a pipe. */
  public ShellConsole withOutput(Writer target) {
    ShellConsole copy = new ShellConsole(this);
    copy.out = new PrintWriter(target);
    copy.outIsTerminal = false;
    return copy;
  }

  /** This console, with its messages going to a file or a pipe. */
  public ShellConsole withErrors(Writer target) {
    ShellConsole copy = new ShellConsole(this);
    copy.err = new StatusLine(target, false);
    return copy;
  }

  /** This console, with its warnings and announcements also going to a log. */
  public ShellConsole withLog(Consumer<String> target) {
    ShellConsole copy = new ShellConsole(this);
    copy.log = target;
    return copy;
  }

  /** This console, for one call of a command. */
  public ShellConsole forCall(boolean wantsJson, Supplier<String> line) {
    ShellConsole copy = new ShellConsole(this);
    copy.json = wantsJson;
    copy.commandLine = line;
    return copy;
  }

  @Override
  public <T> T show(T result, Supplier<String> text) {
    shown = true;
    String lines = json ? ResultForms.json(result) : text.get();
    draw(lines.isEmpty() ? "" : Letters.printable(lines) + "\n");
    return result;
  }

  /** Prints a result that the command has not shown itself. */
  public void finish(@Nullable Object result) {
    if (!shown) {
      show(result == null ? new JsonObject() : result, () -> ResultForms.text(result));
    }
  }

  @Override
  public boolean wantsJson() {
    return json;
  }

  @Override
  public String commandLine() {
    return commandLine.get();
  }

  /** Prints lines that a program may read back: unchanged, unless they go to a terminal. */
  public void copy(String lines) {
    draw((outIsTerminal ? Letters.printable(lines) : lines) + "\n");
  }

  @Override
  public void draw(String text) {
    err.clear();
    out.print(text);
    out.flush();
  }

  @Override
  public void println(String text) {
    if (json) {
      note(text);
    } else {
      draw(Letters.printable(text) + "\n");
    }
  }

  @Override
  public void warn(String message) {
    log.accept("warning: " + message);
    note("warning: " + message);
  }

  @Override
  public void note(String message) {
    err.println(message);
  }

  @Override
  public void announce(String message) {
    log.accept(message);
    if (!screen.printAbovePrompt(message)) {
      lasting.interject(message);
    }
  }

  @Override
  public void announceFailure(String message) {
    // Whoever has read the message must find it counted, and the other way round.
    synchronized (failed) {
      failed.set(true);
      announce("error: " + message);
    }
  }

  /** Whether this console, or one of the same session, has announced a failure. */
  public boolean hasAnnouncedFailure() {
    synchronized (failed) {
      return failed.get();
    }
  }

  @Override
  public Progress progress(String label) {
    return new ProgressBar(label, err);
  }

  @Override
  public Optional<Terminal> terminal() {
    return outIsTerminal ? Optional.of(this) : Optional.empty();
  }

  @Override
  public int columns() {
    return screen.columns();
  }

  @Override
  public int rows() {
    return screen.rows();
  }

  @Override
  public boolean awaitKey(Duration time) throws InterruptedException {
    return screen.awaitKey(time);
  }

  public Screen screen() {
    return screen;
  }
}
