package weir.engine.catalog;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import weir.api.BadInputException;

/**
 * A policy as users ask for it: {@code name} or {@code name:key=value,key=value}.
 *
 * @param parameters the values as typed, in the order typed
 */
public record PolicySpec(String name, Map<String, String> parameters) {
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
      for (String pair : halves[1].split(",", -1)) {
        String[] sides = pair.split("=", 2);
        if (sides.length < 2 || sides[0].isBlank()) {
          throw malformed(text, "'" + pair + "' is not key=value");
        }
        if (parameters.put(sides[0].strip(), sides[1].strip()) != null) {
          throw malformed(text, "'" + sides[0].strip() + "' is given twice");
        }
      }
    }
    return new PolicySpec(name, parameters);
  }

  private static BadInputException malformed(String text, String why) {
    return new BadInputException(
        "Cannot read the policy '%s': %s. Write NAME or NAME:key=value,key=value, each key once."
            .formatted(text, why));
  }

  /** The same policy with one parameter set. */
  public PolicySpec with(String key, String value) {
    Map<String, String> changed = new LinkedHashMap<>(parameters);
    changed.put(key, value);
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
    parameters.forEach((key, value) -> text.add(key + "=" + value));
    return text.toString();
  }
}
