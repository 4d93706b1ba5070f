package weir.shell.gogo;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.Reflective;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.model.input.Spelling;

/**
 * A result whose fields a script can read, as in {@code (status) queued}. They are those of its
 * JSON. In all else it stands for the text that the command printed.
 */
public final class Fields {
  private final JsonElement tree;
  private final @Nullable String printed;

  Fields(JsonElement tree, @Nullable String printed) {
    this.tree = tree;
    this.printed = printed;
  }

  /** Gogo calls this for any method that an object lacks, with the method's name in lower case. */
  public @Nullable Object _main(CommandSession session, Object[] words) throws Exception {
    JsonElement value = tree;
    for (Object word : words) {
      String name = String.valueOf(word);
      Map<String, JsonElement> fields = fieldsOf(value);
      Optional<String> key = fields.keySet().stream().filter(name::equalsIgnoreCase).findFirst();
      if (key.isPresent()) {
        value = Objects.requireNonNull(fields.get(key.get()));
      } else if (printed != null && isStringMethod(String.valueOf(words[0]))) {
        List<Object> rest = new ArrayList<>(Arrays.asList(words));
        return Reflective.invoke(session, printed, rest.remove(0).toString(), rest);
      } else {
        throw new BadInputException(
            "The result has no field %s. %s"
                .formatted(Spelling.quote(name), Spelling.suggest(name, fields.keySet()))
                .strip());
      }
    }
    return plain(value);
  }

  /** The fields of a list are its indexes. */
  private static Map<String, JsonElement> fieldsOf(JsonElement value) {
    Map<String, JsonElement> items = new LinkedHashMap<>();
    if (value instanceof JsonArray array) {
      array.forEach(item -> items.put(Integer.toString(items.size()), item));
    }
    return value instanceof JsonObject object ? object.asMap() : items;
  }

  private static boolean isStringMethod(String name) {
    return Arrays.stream(String.class.getMethods())
        .anyMatch(it -> it.getName().matches("(?i)(get|is)?" + Pattern.quote(name)));
  }

  private static @Nullable Object plain(JsonElement value) {
    if (value instanceof JsonPrimitive one) {
      return one.isBoolean()
          ? one.getAsBoolean()
          : one.isNumber() ? one.getAsBigDecimal() : one.getAsString();
    }
    if (value instanceof JsonArray array) {
      return array.asList().stream().map(Fields::plain).toList();
    }
    return value.isJsonNull() ? null : new Fields(value, null);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return (other instanceof Fields || other instanceof String)
        && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  @Override
  public String toString() {
    return printed == null ? tree.toString() : printed;
  }
}
