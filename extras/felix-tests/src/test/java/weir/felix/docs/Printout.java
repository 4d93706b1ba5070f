package weir.felix.docs;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a page shows of a command's standard output: whole lines that follow one another there. A
 * line of three dots stands for any lines.
 */
record Printout(int line, String text) {
  private static final String GAP = "...";

  /** How the real output differs, in a form that can be pasted into the page. */
  Optional<String> differenceFrom(String output) {
    List<String> printed = output.lines().map(String::stripTrailing).toList();
    List<String> shown = text.lines().map(String::stripTrailing).toList();
    String pattern =
        shown.stream()
            .map(row -> row.equals(GAP) ? "(?s:.*?)^" : Pattern.quote(row) + "\n")
            .collect(Collectors.joining("", "(?m)^", ""));
    if (Pattern.compile(pattern).matcher(String.join("\n", printed) + "\n\n").find()) {
      return Optional.empty();
    }
    String marked =
        shown.stream()
            .map(row -> (row.equals(GAP) || printed.contains(row) ? "  " : "! ") + row)
            .collect(Collectors.joining("\n"));
    return Optional.of(
        "The page shows (! marks lines that are not printed):\n%s\n\nThe command prints:\n%s"
            .formatted(marked, output));
  }
}
