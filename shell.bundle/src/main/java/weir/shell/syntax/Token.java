package weir.shell.syntax;

import java.util.List;

/** A piece of a script. */
public sealed interface Token {
  /** Where it starts in the script's text. */
  int start();

  /**
   * One of Gogo's own signs.
   *
   * @param depth the number of groups around it
   */
  record Sign(int start, Kind kind, String text, int depth) implements Token {}

  /** What a sign does. */
  enum Kind {
    /** {@code ;}, a line end, {@code &&} or {@code ||}. */
    SEPARATOR,
    PIPE,
    /** Followed by a file's name, unless it joins two streams. */
    REDIRECTION,
    OPEN,
    CLOSE,
    /** {@code =} after a variable's name. */
    ASSIGNMENT
  }

  /**
   * A command's name or an argument.
   *
   * @param quoted whether any of it was quoted or escaped
   * @param command whether it stands where a command's name does
   */
  record Word(int start, int end, List<Part> parts, boolean quoted, boolean command)
      implements Token {

    /** The word without its quotes, and with variables as they were typed. */
    public String text() {
      StringBuilder text = new StringBuilder();
      parts.forEach(part -> text.append(part.text()));
      return text.toString();
    }

    boolean isLiteral() {
      return parts.stream().allMatch(Part::literal);
    }
  }

  /** Part of a word: literal text, or Gogo source to evaluate, such as {@code $seed}. */
  record Part(String text, boolean literal) {}
}
