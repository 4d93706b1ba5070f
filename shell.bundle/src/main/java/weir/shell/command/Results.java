package weir.shell.command;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.api.JsonResult;
import weir.report.Table;

/** Turns whatever a command returns into JSON, or into text if the command has none for it. */
public final class Results {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

  private Results() {}

  /** A result as JSON. A number that JSON cannot hold becomes null. */
  public static JsonElement tree(@Nullable Object result) {
    if (result instanceof JsonResult own) {
      return finite(JsonParser.parseString(own.toJson()));
    }
    return finite(result instanceof JsonElement tree ? tree : Mapper.GSON.toJsonTree(result));
  }

  /** One JSON object on one line. A result that is no object stands under {@code result}. */
  static String json(@Nullable Object result) {
    JsonElement tree = tree(result);
    // Gson escapes only the control codes below a space.
    return CONTROL
        .matcher(tree.isJsonObject() ? tree.toString() : "{\"result\":" + tree + "}")
        .replaceAll(code -> "\\\\u%04x".formatted((int) code.group().charAt(0)));
  }

  /** A line for each field or item. */
  public static String text(@Nullable Object result) {
    JsonElement tree = tree(result);
    if (tree instanceof JsonObject fields) {
      Table table = new Table();
      fields.asMap().forEach((name, value) -> table.row(name, plain(value)));
      return table.toString();
    }
    List<JsonElement> items = tree instanceof JsonArray array ? array.asList() : List.of(tree);
    return result == null ? "" : String.join("\n", items.stream().map(Results::plain).toList());
  }

  private static String plain(JsonElement value) {
    return value.isJsonPrimitive() ? value.getAsString() : value.toString();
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

  /** A class of its own, since making a Gson is slow and most results need none. */
  private static final class Mapper {
    private static final GsonBuilder BUILDER =
        new GsonBuilder().serializeNulls().serializeSpecialFloatingPointValues();
    static final Gson GSON;

    static {
      write(JsonResult.class, result -> result);
      write(Optional.class, (Optional<?> it) -> it.orElse(null));
      write(OptionalDouble.class, it -> it.isPresent() ? it.getAsDouble() : null);
      write(OptionalInt.class, it -> it.isPresent() ? it.getAsInt() : null);
      write(OptionalLong.class, it -> it.isPresent() ? it.getAsLong() : null);
      for (Class<?> type : List.of(Path.class, File.class, Duration.class, Temporal.class)) {
        write(type, Object::toString);
      }
      GSON = BUILDER.create();
    }

    private static <T> void write(Class<? super T> type, Function<T, @Nullable Object> as) {
      JsonSerializer<T> serializer = (value, declared, context) -> tree(as.apply(value));
      BUILDER.registerTypeHierarchyAdapter(type, serializer);
    }
  }
}
