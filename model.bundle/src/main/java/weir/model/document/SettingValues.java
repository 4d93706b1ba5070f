package weir.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.stream.Collectors;
import weir.api.BadInputException;
import weir.model.input.Json;

/** The values of varied settings, as users type them. */
public final class SettingValues {
  private SettingValues() {}

  /** A typed value as JSON: what is no JSON, such as a policy's name, becomes a string. */
  public static JsonElement json(String value) {
    try {
      return Json.parse(value, value);
    } catch (BadInputException e) {
      return new JsonPrimitive(value);
    }
  }

  /** A typed value without the quotes of a JSON string. */
  public static String plain(String value) {
    return value.startsWith("\"") ? json(value).getAsString() : value;
  }

  /** A combination in words, as in {@code topology.mesh=7, policy.epsilon=0.1}. */
  public static String describe(Map<String, String> combination) {
    return combination.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(", "));
  }

  /** A combination as JSON. */
  public static JsonObject json(Map<String, String> combination) {
    JsonObject json = new JsonObject();
    combination.forEach((path, value) -> json.add(path, json(value)));
    return json;
  }
}
