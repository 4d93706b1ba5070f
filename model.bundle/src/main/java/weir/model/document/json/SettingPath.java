package weir.model.document.json;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;

/**
 * A path into a scenario, as in {@code services.*.rate} or {@code vms.each."at1.at".capacity}.
 *
 * @param rest what follows the path and its equals sign
 */
public record SettingPath(List<Step> steps, String rest) {

  /** A key or an index, or all of them. */
  public record Step(String name, boolean every) {}

  /** Reads {@code PATH=REST}. */
  public static SettingPath parse(String setting) {
    List<Step> steps = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    boolean inQuotes = false;
    boolean quoted = false;
    for (int at = 0; at < setting.length(); at++) {
      char next = setting.charAt(at);
      if (inQuotes && next == '\\' && at + 1 < setting.length()) {
        name.append(setting.charAt(++at));
      } else if (next == '"') {
        inQuotes = !inQuotes;
        quoted = true;
      } else if (inQuotes || (next != '.' && next != '=')) {
        name.append(next);
      } else {
        String step = name.toString().strip();
        if (step.isEmpty()) {
          throw refuse(setting, "its path has an empty part");
        }
        steps.add(new Step(step, !quoted && step.equals("*")));
        if (next == '=') {
          return new SettingPath(List.copyOf(steps), setting.substring(at + 1));
        }
        name.setLength(0);
        quoted = false;
      }
    }
    throw refuse(setting, inQuotes ? "a double quote is not closed" : "it has no '='");
  }

  static String spell(List<String> place) {
    return place.stream()
        .map(name -> name.matches("[^.=\"]+") ? name : new JsonPrimitive(name).toString())
        .collect(Collectors.joining("."));
  }

  private static BadInputException refuse(String setting, String problem) {
    return new BadInputException(
        Code.SYNTAX,
        "",
        "Cannot use the setting '%s': %s. Write PATH=JSON, as in topology.mesh=20."
            .formatted(setting, problem));
  }
}
