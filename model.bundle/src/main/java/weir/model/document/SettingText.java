package weir.model.document;

import java.util.ArrayList;
import java.util.List;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.document.json.SettingPath;

/** Takes apart a setting {@code PATH=JSON}, and a list of values for one path. */
public final class SettingText {
  private SettingText() {}

  /** The path of {@code PATH=REST}, as it was typed. An equals sign in quotes belongs to it. */
  public static String path(String setting) {
    return setting.substring(0, setting.length() - rest(setting).length() - 1);
  }

  /** What follows the path and its equals sign. */
  public static String rest(String setting) {
    return SettingPath.parse(setting).rest();
  }

  /** Splits {@code V1,V2} at the commas that stand outside brackets, braces and quotes. */
  public static List<String> splitValues(String values) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    boolean inQuotes = false;
    for (int at = 0; at < values.length(); at++) {
      char next = values.charAt(at);
      if (inQuotes) {
        at += next == '\\' ? 1 : 0;
        inQuotes = next != '"';
      } else if (next == '"') {
        inQuotes = true;
      } else if (next == '[' || next == '{') {
        depth++;
      } else if (next == ']' || next == '}') {
        depth--;
      } else if (next == ',' && depth == 0) {
        parts.add(values.substring(start, at).strip());
        start = at + 1;
      }
    }
    parts.add(values.substring(start).strip());
    if (inQuotes || depth != 0 || parts.contains("")) {
      String problem =
          inQuotes || depth != 0 ? "a bracket or quote is not matched" : "one is empty";
      throw new BadInputException(
          Code.SYNTAX,
          "",
          "Cannot use the values '%s': %s. Write V1,V2, as in 7,14 or [2,2],[3,3]."
              .formatted(values, problem));
    }
    return List.copyOf(parts);
  }
}
