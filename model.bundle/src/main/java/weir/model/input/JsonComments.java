package weir.model.input;

import weir.api.BadInputException;
import weir.api.BadInputException.Code;

/**
 * Turns comments and Markdown's code fences into spaces, so that a strict parser reads the rest and
 * counts the same lines.
 */
final class JsonComments {
  private JsonComments() {}

  static String blankOut(String name, String text, boolean nonFiniteAsNull) {
    StringBuilder out = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      char next = text.charAt(at);
      int end = at + 1;
      if (next == '"') {
        end = endOfString(text, at);
        out.append(text, at, end);
      } else if (next == '#'
          || text.startsWith("```", at)
          || text.startsWith("//", at)
          || text.startsWith("/*", at)) {
        end = endOfComment(name, text, at);
        for (int i = at; i < end; i++) {
          out.append(text.charAt(i) == '\n' ? '\n' : ' ');
        }
      } else if (nonFiniteAsNull && nonFiniteLength(text, at) > 0) {
        end = at + nonFiniteLength(text, at);
        out.append("null");
      } else {
        // No-break spaces come with JSON that was copied from a web page.
        out.append(Character.isSpaceChar(next) ? ' ' : next);
      }
      at = end;
    }
    return out.toString();
  }

  private static int endOfString(String text, int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at + 1, text.length());
  }

  private static int endOfComment(String name, String text, int start) {
    if (!text.startsWith("/*", start)) {
      int end = text.indexOf('\n', start);
      return end < 0 ? text.length() : end;
    }
    int end = text.indexOf("*/", start + 2);
    if (end < 0) {
      long line = text.substring(0, start + 1).lines().count();
      throw new BadInputException(
          Code.SYNTAX,
          "",
          name + ", line " + line + ": this comment is never closed. End it with */.");
    }
    return end + 2;
  }

  private static int nonFiniteLength(String text, int at) {
    String word =
        switch (text.charAt(at)) {
          case 'N' -> "NaN";
          case 'I' -> "Infinity";
          case '-' -> "-Infinity";
          default -> "";
        };
    return text.startsWith(word, at) ? word.length() : 0;
  }
}
