package weir.felix.docs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Commands in a page of the manual: a code block marked {@code sh} or {@code gosh}. The line before
 * it may be a comment, {@code docs-test: slow} or {@code docs-test: skip REASON}.
 */
record Block(int line, String language, String text, String directive) {
  static final boolean SLOW_TOO = Boolean.getBoolean("weir.docs.slow");

  private static final Pattern FENCED =
      Pattern.compile(
          "(?m)^(?: *<!-- docs-test: (.*?) -->\\s*\\n)? *```(sh|gosh)\\n((?s:.*?))^ *```$");

  static List<Block> in(String page) {
    return FENCED
        .matcher(page)
        .results()
        .map(
            match ->
                new Block(
                    (int) page.substring(0, match.start(3)).lines().count(),
                    match.group(2),
                    match.group(3),
                    Objects.requireNonNullElse(match.group(1), "")))
        .toList();
  }

  /** Why it is not run, if it is not. */
  Optional<String> excuse() {
    if (directive.equals("slow") && !SLOW_TOO) {
      return Optional.of("slow; -Dweir.docs.slow=true runs it");
    }
    return directive.startsWith("skip ") ? Optional.of(directive) : Optional.empty();
  }

  List<String> command() {
    return language.equals("sh") ? List.of("sh", "-ec", text) : List.of("./weir", "-c", text);
  }
}
