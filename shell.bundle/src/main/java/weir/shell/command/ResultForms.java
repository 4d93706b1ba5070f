package weir.shell.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.model.text.JsonFields;
import weir.report.Table;

/** Turns whatever a command returns into JSON, or into text if the command has none for it. */
final class ResultForms {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  /** A string, to pass over, or else a number that JSON cannot hold. */
  private static final Pattern NOT_FINITE =
      Pattern.compile("(\"(?:[^\"\\\\]++|\\\\.)*+\")|NaN|-?Infinity");

  private ResultForms() {}

  /** One JSON object on one line. A result that is no object stands under {@code result}. */
  static String json(@Nullable Object result) {
    JsonElement tree = JsonFields.of(result);
    String line =
        NOT_FINITE
            .matcher(tree.isJsonObject() ? tree.toString() : "{\"result\":" + tree + "}")
            .replaceAll(found -> found.group(1) == null ? "null" : "$1");
    // Gson escapes only the control codes below a space.
    return CONTROL
        .matcher(line)
        .replaceAll(code -> "\\\\u%04x".formatted((int) code.group().charAt(0)));
  }

  /** A line for each field or item. */
  static String text(@Nullable Object result) {
    JsonElement tree = JsonFields.of(result);
    if (tree instanceof JsonObject fields) {
      Table table = new Table();
      fields.asMap().forEach((name, value) -> table.row(name, plain(value)));
      return table.toString();
    }
    List<JsonElement> items = tree instanceof JsonArray array ? array.asList() : List.of(tree);
    return result == null ? "" : String.join("\n", items.stream().map(ResultForms::plain).toList());
  }

  private static String plain(JsonElement value) {
    return value.isJsonPrimitive() ? value.getAsString() : value.toString();
  }
}
