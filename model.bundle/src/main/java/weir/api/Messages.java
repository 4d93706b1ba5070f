package weir.api;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.regex.Pattern;

/** Keeps refusals and warnings short, whatever paths and names stand in them. */
final class Messages {
  /** With what the shell puts in front, a message stays under 600 characters. */
  private static final int LONGEST = 560;

  private static final String GAP = "...";
  private static final Pattern LONG_WORD = Pattern.compile("(?<!\\S)(\\S{12})\\S{4,}(\\S{36})");
  private static final Pattern LONG_QUOTE = Pattern.compile("(?<= )('[^']{24})[^']{4,}'");

  private Messages() {}

  /**
   * Shortens paths, then quotations, then the middle, so that the place and the cure remain. Each
   * line counts for itself, since a compiler's findings come as one message.
   */
  static String brief(String message) {
    return Arrays.stream(message.split("\n", -1)).map(Messages::line).collect(joining("\n"));
  }

  private static String line(String whole) {
    String line = whole;
    if (line.length() > LONGEST) {
      line = LONG_WORD.matcher(line).replaceAll("$1" + GAP + "$2");
    }
    if (line.length() > LONGEST) {
      line = LONG_QUOTE.matcher(line).replaceAll("$1" + GAP + "'");
    }
    int half = (LONGEST - GAP.length()) / 2;
    return line.length() > LONGEST
        ? line.substring(0, half) + GAP + line.substring(line.length() - half)
        : line;
  }
}
