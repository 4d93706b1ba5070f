package weir.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.shell.syntax.Token.Part;
import weir.shell.syntax.Token.Word;

/**
 * Reads one word. Quotes work as in {@code sh}, except that JSON needs none: brackets hold a word
 * together across spaces, and double quotes stay where they belong to a setting's path or value.
 */
final class WordReader {
  private static final String ESCAPABLE = " \t\"'\\$;|&#(){}[]<>*?~";
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*|\\d");
  private static final Pattern SETTING_SO_FAR =
      Pattern.compile("(--[\\w-]+=)?[A-Za-z]\\w*([.=].*)?[.=,]");

  private final Cursor cursor;
  private final @Nullable Character closer;
  private final boolean command;
  private final List<Part> parts = new ArrayList<>();
  private final StringBuilder literal = new StringBuilder();
  private boolean quoted;
  private int brackets;
  private int parentheses;
  private @Nullable String missing;

  /**
   * Makes a reader for the word at the cursor.
   *
   * @param closer the bracket that ends the group around the word, and so the word
   */
  WordReader(Cursor cursor, @Nullable Character closer, boolean command) {
    this.cursor = cursor;
    this.closer = closer;
    this.command = command;
  }

  Word read() {
    int start = cursor.position();
    if (cursor.sees("~/")) {
      cursor.next();
      literal.append(
          Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
    } else if (cursor.sees("%(")) {
      cursor.next();
      balanced('(', ')').ifPresent(sum -> evaluated(Formula.call(sum)));
    }
    while (!cursor.atEnd() && (cursor.position() == start || !atWordEnd())) {
      readLetter(cursor.next());
    }
    if (missing == null && brackets > 0) {
      missing = "a closing bracket";
    }
    endLiteral();
    return new Word(start, cursor.position(), List.copyOf(parts), quoted, command);
  }

  @Nullable String missing() {
    return missing;
  }

  private boolean atWordEnd() {
    char next = cursor.peek(0);
    boolean closes = closer != null && next == closer && (next != ')' || parentheses == 0);
    return brackets == 0 && (closes || " \t\n;|".indexOf(next) >= 0 || cursor.sees("&&"));
  }

  private void readLetter(char letter) {
    switch (letter) {
      case '\'' -> readSingleQuoted();
      case '"' -> readDoubleQuoted(quotesBelong());
      case '$' -> readExpansion();
      case '\\' -> readEscape();
      default -> {
        brackets = Math.max(0, brackets + nesting(letter, "{[", "}]"));
        parentheses = Math.max(0, parentheses + nesting(letter, "(", ")"));
        literal.append(letter);
      }
    }
  }

  private static int nesting(char letter, String openers, String closers) {
    return openers.indexOf(letter) >= 0 ? 1 : closers.indexOf(letter) >= 0 ? -1 : 0;
  }

  private void readEscape() {
    if (cursor.atEnd() || (cursor.skip("\n") && cursor.atEnd())) {
      missing = "the line after a backslash";
    } else if (cursor.peek(-1) != '\n') {
      // Any other backslash stays, as in a Windows path.
      boolean escape = ESCAPABLE.indexOf(cursor.peek(0)) >= 0;
      quoted |= escape;
      literal.append(escape ? cursor.next() : '\\');
    }
  }

  private void readSingleQuoted() {
    quoted = true;
    while (!cursor.skip("'")) {
      if (cursor.atEnd()) {
        missing = "a closing '";
        return;
      }
      literal.append(cursor.next());
    }
  }

  private boolean quotesBelong() {
    boolean wrapsJson = cursor.peek(0) == '{' || cursor.peek(0) == '[';
    return brackets > 0 || (!wrapsJson && SETTING_SO_FAR.matcher(literal).matches());
  }

  private void readDoubleQuoted(boolean keepQuotes) {
    quoted = true;
    String quote = keepQuotes ? "\"" : "";
    literal.append(quote);
    while (!cursor.skip("\"")) {
      if (cursor.atEnd()) {
        missing = "a closing \"";
        return;
      }
      char letter = cursor.next();
      if (letter == '$') {
        readExpansion();
      } else if (letter == '\\' && "\"\\$".indexOf(cursor.peek(0)) >= 0) {
        literal.append(keepQuotes && !cursor.sees("$") ? "\\" : "").append(cursor.next());
      } else {
        literal.append(letter);
      }
    }
    literal.append(quote);
  }

  private void readExpansion() {
    if (cursor.sees("(")) {
      balanced('(', ')')
          .ifPresent(call -> evaluated(Translator.translate(new Lexer(call).tokens())));
    } else if (cursor.sees("{")) {
      // Gogo takes a plain variable's value as it is, but expands that of ${name} once more.
      balanced('{', '}')
          .ifPresent(name -> evaluated("$" + name.replaceFirst("^\\{(\\w+)}$", "$1")));
    } else {
      cursor.take(NAME).ifPresentOrElse(name -> evaluated("$" + name), () -> literal.append('$'));
    }
  }

  private Optional<String> balanced(char open, char close) {
    Optional<String> group = cursor.takeBalanced(open, close);
    if (group.isEmpty()) {
      missing = "a closing " + close;
    }
    return group;
  }

  private void evaluated(String source) {
    endLiteral();
    parts.add(new Part(source, false));
  }

  private void endLiteral() {
    if (!literal.isEmpty()) {
      parts.add(new Part(literal.toString(), true));
      literal.setLength(0);
    }
  }
}
