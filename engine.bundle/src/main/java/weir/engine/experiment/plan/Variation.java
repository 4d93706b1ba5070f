package weir.engine.experiment.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.document.SettingText;

/**
 * One axis of a sweep.
 *
 * @param path a scenario path, or {@code policy.KEY}
 * @param values as they were typed
 */
public record Variation(String path, List<String> values) {
  private static final String POLICY = "policy.";

  /** Reads {@code PATH=V1,V2}, where only commas outside brackets and quotes separate values. */
  public static Variation parse(String text) {
    if (text.indexOf('=') < 1) {
      throw new BadInputException(
          Code.SYNTAX, "vary", text + ": write PATH=V1,V2, as in policy.epsilon=0.1,0.01.");
    }
    String path = SettingText.path(text).strip();
    if (path.equals("policy")) {
      throw new BadInputException(
          Code.INVALID,
          "vary",
          text + ": name the policies to compare one by one, or vary a parameter as policy.KEY.");
    }
    List<String> values = SettingText.splitValues(SettingText.rest(text));
    Set<String> seen = new HashSet<>();
    for (String value : values) {
      if (!seen.add(value)) {
        throw new BadInputException(
            Code.CONFLICT, "vary", text + ": the value " + value + " is given twice. Remove one.");
      }
    }
    return new Variation(path, values);
  }

  /** The policy parameter that a path names; empty for a scenario path. */
  static Optional<String> policyKey(String path) {
    return path.startsWith(POLICY)
        ? Optional.of(path.substring(POLICY.length()))
        : Optional.empty();
  }

  /** Every combination, as the value of each path. The last axis changes fastest. */
  static List<Map<String, String>> combinations(List<Variation> variations) {
    List<Map<String, String>> combinations = List.of(Map.of());
    for (Variation variation : variations) {
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> combination : combinations) {
        for (String value : variation.values) {
          Map<String, String> next = new LinkedHashMap<>(combination);
          next.put(variation.path, value);
          longer.add(Collections.unmodifiableMap(next));
        }
      }
      combinations = longer;
    }
    return combinations;
  }

  @Override
  public String toString() {
    return path + "=" + String.join(",", values);
  }
}
