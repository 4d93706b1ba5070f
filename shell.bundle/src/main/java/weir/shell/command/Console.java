package weir.shell.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import weir.report.Table;
import weir.shell.text.Letters;
import weir.shell.text.Progress;
import weir.shell.text.StatusLine;

/**
 * Where a command speaks: results go to standard output, and all else to standard error. Safe to
 * use from any thread. Names come from users' files, so no control code in a text gets through.
 */
public final class Console {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private final PrintWriter out;
  private final boolean outIsTerminal;
  private final StatusLine err;
  private final StatusLine lasting;
  private final Screen screen;
  private final AtomicBoolean failed;

  public Console(Writer out, boolean outIsTerminal, StatusLine err, Screen screen) {
    this(new PrintWriter(out), outIsTerminal, err, err, screen, new AtomicBoolean());
  }

  private Console(
      PrintWriter out,
      boolean outIsTerminal,
      StatusLine err,
      StatusLine lasting,
      Screen screen,
      AtomicBoolean failed) {
    this.out = out;
    this.outIsTerminal = outIsTerminal;
    this.err = err;
    this.lasting = lasting;
    this.screen = screen;
    this.failed = failed;
  }

  /** A console without a terminal. */
  public static Console of(Writer out, Writer err) {
    return new Console(out, false, new StatusLine(err, false), Screen.NONE);
  }

  /** This console, with its results going to a file or a pipe. */
  public Console withOutput(Writer target) {
    return new Console(new PrintWriter(target), false, err, lasting, screen, failed);
  }

  /** This console, with its messages going to a file or a pipe. */
  public Console withErrors(Writer target) {
    return new Console(out, outIsTerminal, new StatusLine(target, false), lasting, screen, failed);
  }

  /** Prints part of the result. */
  public void print(String text) {
    draw(Letters.printable(text));
  }

  /** Prints lines that a program may read back: unchanged, unless they go to a terminal. */
  public void copy(String lines) {
    draw((outIsTerminal ? Letters.printable(lines) : lines) + "\n");
  }

  /**
   * Prints text with Weir's own codes for the terminal. Any name in it must be printable already.
   */
  public void draw(String text) {
    err.clear();
    out.print(text);
    out.flush();
  }

  /** Prints one or more lines of the result. */
  public void println(String text) {
    print(text + "\n");
  }

  public void println(Table table) {
    println(table.toString());
  }

  /** Prints the result on one line. A number that JSON cannot hold becomes null. */
  public void json(JsonObject result) {
    // Gson escapes only the control codes below a space.
    println(
        CONTROL
            .matcher(finite(result).toString())
            .replaceAll(code -> "\\\\u%04x".formatted((int) code.group().charAt(0))));
  }

  /** Tells of something that makes the result doubtful. */
  public void warn(String message) {
    note("warning: " + message);
  }

  /** Tells of something that is neither result nor warning. */
  public void note(String message) {
    err.println(message);
  }

  /** Tells of something in the background, also after the command has ended. Spares the prompt. */
  public void announce(String message) {
    if (!screen.printAbovePrompt(message)) {
      lasting.interject(message);
    }
  }

  /** Announces a failure in the background, which a script's exit code will show. */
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

  /** Starts to follow some work, which shows on a terminal once it has taken two seconds. */
  public Progress progress(String label) {
    return new Progress(label, err);
  }

  /** Does work whose length is not known, and shows the time taken if it is long. */
  public <T> T during(String label, Supplier<T> work) {
    Progress progress = progress(label);
    try (progress) {
      return work.get();
    }
  }

  /** Whether results go straight to a terminal, so that they may hold ANSI codes. */
  public boolean isTerminal() {
    return outIsTerminal;
  }

  public Screen screen() {
    return screen;
  }

  private static JsonElement finite(JsonElement element) {
    if (element instanceof JsonObject object) {
      JsonObject copy = new JsonObject();
      object.asMap().forEach((key, value) -> copy.add(key, finite(value)));
      return copy;
    }
    if (element instanceof JsonArray array) {
      JsonArray copy = new JsonArray(array.size());
      array.forEach(value -> copy.add(finite(value)));
      return copy;
    }
    boolean number = element instanceof JsonPrimitive primitive && primitive.isNumber();
    return number && !Double.isFinite(element.getAsDouble()) ? JsonNull.INSTANCE : element;
  }
}
