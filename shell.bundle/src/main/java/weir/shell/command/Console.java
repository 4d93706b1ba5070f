package weir.shell.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.Supplier;
import weir.shell.text.Progress;
import weir.shell.text.StatusLine;
import weir.shell.text.Table;

/**
 * Where a command speaks: results go to standard output, and all else to standard error. Safe to
 * use from any thread.
 */
public final class Console {
  private final PrintWriter out;
  private final boolean outIsTerminal;
  private final StatusLine err;
  private final StatusLine lasting;
  private final Screen screen;

  public Console(Writer out, boolean outIsTerminal, StatusLine err, Screen screen) {
    this(new PrintWriter(out), outIsTerminal, err, err, screen);
  }

  private Console(
      PrintWriter out, boolean outIsTerminal, StatusLine err, StatusLine lasting, Screen screen) {
    this.out = out;
    this.outIsTerminal = outIsTerminal;
    this.err = err;
    this.lasting = lasting;
    this.screen = screen;
  }

  /** A console without a terminal. */
  public static Console of(Writer out, Writer err) {
    return new Console(out, false, new StatusLine(err, false), Screen.NONE);
  }

  /** This console, with its results going to a file or a pipe. */
  public Console withOutput(Writer target) {
    return new Console(new PrintWriter(target), false, err, lasting, screen);
  }

  /** This console, with its messages going to a file or a pipe. */
  public Console withErrors(Writer target) {
    return new Console(out, outIsTerminal, new StatusLine(target, false), lasting, screen);
  }

  /** Prints part of the result as it is. */
  public void print(String text) {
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
    println(finite(result).toString());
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
