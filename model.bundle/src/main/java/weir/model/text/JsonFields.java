package weir.model.text;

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
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.api.JsonResult;

/**
 * Builds the JSON of a result. What is absent, and a number that JSON cannot hold, becomes null.
 */
public final class JsonFields implements JsonResult {
  private static final List<Class<?>> TEXTS =
      List.of(String.class, Path.class, File.class, Duration.class, Temporal.class);

  private final JsonObject json = new JsonObject();

  /** The JSON of a {@link JsonResult}, and else of the fields or items of any object. */
  public static JsonElement of(@Nullable Object value) {
    if (value == null || (value instanceof Double real && !Double.isFinite(real))) {
      return JsonNull.INSTANCE;
    } else if (value instanceof JsonResult own) {
      return own instanceof JsonFields fields ? fields.json : JsonParser.parseString(own.toJson());
    } else if (value instanceof Number number) {
      return new JsonPrimitive(number);
    } else if (value instanceof Boolean flag) {
      return new JsonPrimitive(flag);
    } else if (value instanceof Enum<?> constant) {
      return new JsonPrimitive(constant.name().toLowerCase(Locale.ROOT));
    } else if (TEXTS.stream().anyMatch(type -> type.isInstance(value))) {
      return new JsonPrimitive(value.toString());
    } else if (value instanceof Optional<?> any) {
      return of(any.orElse(null));
    } else if (value instanceof OptionalDouble real) {
      return of(real.orElse(Double.NaN));
    } else if (value instanceof OptionalInt whole) {
      return of(whole.isPresent() ? whole.getAsInt() : null);
    } else if (value instanceof Collection<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(of(item)));
      return array;
    }
    return value instanceof JsonElement element ? element : Reflection.GSON.toJsonTree(value);
  }

  public JsonFields put(String key, @Nullable Object value) {
    json.add(key, of(value));
    return this;
  }

  /** Leaves the field out where its value would be null. */
  public JsonFields putAny(String key, @Nullable Object value) {
    JsonElement element = of(value);
    return element.isJsonNull() ? this : put(key, element);
  }

  public JsonFields putIf(boolean wanted, String key, Supplier<Object> value) {
    return wanted ? put(key, value.get()) : this;
  }

  /** Adds all the fields of an object. */
  public JsonFields putAll(Object other) {
    json.asMap().putAll(of(other).getAsJsonObject().asMap());
    return this;
  }

  @Override
  public String toJson() {
    return json.toString();
  }

  /** A class of its own, since making a Gson is slow and most results need none. */
  private static final class Reflection {
    static final Gson GSON = create();

    private static Gson create() {
      JsonSerializer<Object> own = (value, type, context) -> of(value);
      GsonBuilder builder =
          new GsonBuilder().serializeNulls().serializeSpecialFloatingPointValues();
      Stream.concat(
              TEXTS.stream(),
              Stream.of(
                  JsonResult.class,
                  Enum.class,
                  Optional.class,
                  OptionalDouble.class,
                  OptionalInt.class,
                  Double.class))
          .forEach(type -> builder.registerTypeHierarchyAdapter(type, own));
      return builder.registerTypeAdapter(double.class, own).create();
    }
  }
}
