package weir.felix.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A step in a page of the manual: a code block marked {@code sh} or {@code gosh}, or one that a
 * comment on the line before it puts into a file. docs/commands.md lists those comments.
 *
 * @param output the {@code text} block that comes right after it
 */
record Block(int line, String language, String text, String directive, Optional<Printout> output) {
  static final boolean SLOW_TOO = Boolean.getBoolean("weir.docs.slow");

  private static final Pattern FENCED =
      Pattern.compile(
          "(?m)^(?: *<!-- docs-test: (.*?) -->\\s*\\n)? *```(\\w*)\\n((?s:.*?))^ *```$"
              + "(?:\\s*\\n *```text\\n((?s:.*?))^ *```$)?");

  static List<Block> in(String page) {
    List<Block> blocks = new ArrayList<>();
    for (Matcher match = FENCED.matcher(page); match.find(); ) {
      Block block =
          new Block(
              lineOf(page, match.start(3)),
              match.group(2),
              match.group(3),
              Objects.requireNonNullElse(match.group(1), ""),
              match.group(4) == null
                  ? Optional.empty()
                  : Optional.of(new Printout(lineOf(page, match.start(4)), match.group(4))));
      if (block.isCommand() || !(block.directive.isEmpty() || block.excuse().isPresent())) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  private static int lineOf(String page, int offset) {
    return (int) page.substring(0, offset).lines().count();
  }

  /** Why it is not run, if it is not. */
  Optional<String> excuse() {
    if (directive.equals("slow") && !SLOW_TOO) {
      return Optional.of("slow; -Dweir.docs.slow=true runs it");
    }
    return directive.startsWith("skip ") ? Optional.of(directive) : Optional.empty();
  }

  boolean isCommand() {
    return language.equals("sh") || language.equals("gosh");
  }

  List<String> command() {
    return language.equals("sh") ? List.of("sh", "-ec", text) : List.of("./weir", "-c", text);
  }

  /** Saves the text as a file, or puts it in the place of one line of a file. */
  void edit(Path folder) throws IOException {
    String[] words = directive.split(" ", 3);
    assertThat(directive).matches("save \\S+|edit \\S+ .+");
    Path file = folder.resolve(words[1]);
    if (words[0].equals("save")) {
      Files.writeString(file, text);
      return;
    }
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    assertThat(lines).filteredOn(old -> old.contains(words[2])).as(directive).hasSize(1);
    lines.replaceAll(old -> old.contains(words[2]) ? text.strip() : old);
    Files.write(file, lines);
  }
}
