package weir.engine.catalog;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.api.BadInputException;

/**
 * A policy as users ask for it: {@code name} or {@code name:key=value,key=value}. A value in double
 * quotes is read as a JSON string.
 *
 * @param parameters the values without their quotes, in the order typed
 */
public record PolicySpec(String name, Map<String, String> parameters) {
  private static final Pattern PAIR =
      Pattern.compile(
          "(?<key>[^=,]*)=\\s*+(?:(?<quoted>\"(?:[^\"\\\\]++|\\\\.)*+\")\\s*|(?<plain>(?!\")[^,]*)),");

  public PolicySpec {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  /** Checks the form only: {@link PolicyCatalog#resolve} checks names and values. */
  public static PolicySpec parse(String text) {
    String[] halves = text.split(":", 2);
    String name = halves[0].strip();
    if (name.isEmpty() || name.contains("=") || name.contains(",")) {
      throw malformed(text, "it does not start with a name and a colon");
    }
    Map<String, String> parameters = new LinkedHashMap<>();
    if (halves.length == 2 && !halves[1].isBlank()) {
      for (String rest = halves[1] + ","; !rest.isEmpty(); ) {
        Matcher pair = PAIR.matcher(rest);
        if (!pair.lookingAt() || pair.group("key").isBlank()) {
          throw malformed(text, "'" + rest.substring(0, rest.indexOf(',')) + "' is not key=value");
        }
        String key = pair.group("key").strip();
        String quoted = pair.group("quoted");
        if (parameters.put(
                key, quoted == null ? pair.group("plain").strip() : unquote(text, quoted))
            != null) {
          throw malformed(text, "'" + key + "' is given twice");
        }
        rest = rest.substring(pair.end());
      }
    }
    return new PolicySpec(name, parameters);
  }

  private static String unquote(String text, String quoted) {
    try {
      return JsonParser.parseString(quoted).getAsString();
    } catch (JsonParseException | NumberFormatException badEscape) {
      throw malformed(text, "within quotes, a backslash must be written twice");
    }
  }

  private static String quoteIfNeeded(String value) {
    boolean plain = value.equals(value.strip()) && !value.contains(",") && !value.startsWith("\"");
    return plain ? value : new JsonPrimitive(value).toString();
  }

  private static BadInputException malformed(String text, String why) {
    return new BadInputException(
        BadInputException.Code.SYNTAX,
        "policy",
        "Cannot read the policy '%s': %s. Write NAME or NAME:key=value,key=value, each key once, and a value with commas in double quotes."
            .formatted(text, why));
  }

  /** The same policy with one parameter set. */
  public PolicySpec with(String key, String value) {
    Map<String, String> changed = new LinkedHashMap<>(parameters);
    changed.put(key, value);
    return new PolicySpec(name, changed);
  }

  /** The same policy with some parameters set to files. */
  public PolicySpec withFiles(Map<String, Path> files) {
    Map<String, String> changed = new LinkedHashMap<>(parameters);
    files.forEach((key, file) -> changed.put(key, file.toString()));
    return new PolicySpec(name, changed);
  }

  /** The same policy with one parameter left at its default. */
  public PolicySpec without(String key) {
    Map<String, String> changed = new LinkedHashMap<>(parameters);
    changed.remove(key);
    return new PolicySpec(name, changed);
  }

  /** The text that {@link #parse} reads. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",", name + ":", "").setEmptyValue(name);
    parameters.forEach((key, value) -> text.add(key + "=" + quoteIfNeeded(value)));
    return text.toString();
  }
}
