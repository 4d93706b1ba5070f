package weir.model.topology.format;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.model.input.TextFile;

/**
 * NetworkX ends each line of an edge list with a Python dictionary of the edge's attributes.
 *
 * @param rest the file without them
 * @param byLine their plain values
 */
record EdgeDictionaries(TextFile rest, Map<Long, Map<String, String>> byLine) {
  private static final Pattern LINE = Pattern.compile("([^#{][^{]*+)(?<=[\\h,;|])\\{('.*)?}\\h*");
  private static final Pattern INNER = Pattern.compile("\\{[^{}]*+}");
  private static final Pattern ENTRY =
      Pattern.compile("'([^']*+)':\\h*+(?:(?:np|numpy)\\.\\w++\\()?(?:'([^']*+)'|([^,()\\[]++))");

  static EdgeDictionaries of(TextFile file) {
    Map<Long, Map<String, String>> byLine = new HashMap<>();
    if (file.head().lines().noneMatch(LINE.asMatchPredicate())) {
      return new EdgeDictionaries(file, byLine);
    }
    StringBuilder rest = new StringBuilder();
    long number = 0;
    for (String line : file.text().split("\n", -1)) {
      Matcher edge = LINE.matcher(line);
      number++;
      // The mark before the dictionary goes with it.
      rest.append(edge.matches() ? line.substring(0, edge.end(1) - 1) : line).append('\n');
      if (edge.matches() && edge.group(2) != null) {
        Map<String, String> values = new HashMap<>();
        ENTRY
            .matcher(INNER.matcher(edge.group(2)).replaceAll("[]"))
            .results()
            .forEach(
                entry -> values.put(entry.group(1), entry.group(entry.group(2) == null ? 3 : 2)));
        byLine.put(number, Map.copyOf(values));
      }
    }
    return new EdgeDictionaries(file.rewritten(rest.toString()), byLine);
  }
}
