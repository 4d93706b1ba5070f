package weir.shell.syntax;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A position in a script's text. */
final class Cursor {
  private final String text;
  private int at;

  Cursor(String text) {
    this.text = text;
  }

  int position() {
    return at;
  }

  boolean atEnd() {
    return at >= text.length();
  }

  /** The character so many places on, or a line end past the text's end. */
  char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : '\n';
  }

  char next() {
    return text.charAt(at++);
  }

  boolean sees(String expected) {
    return text.startsWith(expected, at);
  }

  /** Moves past some text, if it comes next. */
  boolean skip(String expected) {
    boolean seen = sees(expected);
    at += seen ? expected.length() : 0;
    return seen;
  }

  /** Moves past a match, if one comes next. */
  Optional<String> take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher.group());
  }

  /** Moves past an opening bracket and up to its match, and returns all that, if it has one. */
  Optional<String> takeBalanced(char open, char close) {
    int start = at;
    int depth = 0;
    while (!atEnd()) {
      char letter = next();
      depth += letter == open ? 1 : letter == close ? -1 : 0;
      if (depth == 0) {
        return Optional.of(text.substring(start, at));
      }
    }
    return Optional.empty();
  }
}
