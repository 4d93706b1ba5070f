package weir.shell.command;

import com.google.gson.JsonObject;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** The mixin for {@code --json}. */
public final class JsonOption {
  @Option(names = "--json", description = "Print one JSON object on one line.")
  private boolean wanted;

  public boolean wanted() {
    return wanted;
  }

  /** Prints a result in the form that was asked for. Only that form is made. */
  public void print(Console console, Supplier<JsonObject> json, Supplier<String> text) {
    if (wanted) {
      console.json(json.get());
    } else {
      console.println(text.get());
    }
  }
}
