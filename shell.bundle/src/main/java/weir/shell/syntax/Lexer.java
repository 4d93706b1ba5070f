package weir.shell.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import weir.shell.syntax.Token.Kind;
import weir.shell.syntax.Token.Sign;

/**
 * Splits a script into words and signs. Unlike Gogo's own tokenizer, it sees a sign such as {@code
 * >} or a bracket only at the start of a word, so {@code a->b} and {@code x=[1,2]} stay whole.
 */
public final class Lexer {
  private static final int DEEPEST = 100;
  private static final Pattern BLANKS = Pattern.compile("(?:[ \\t]|\\\\\\n)++");
  private static final Pattern REST_OF_LINE = Pattern.compile("[^\\n]*");
  private static final Pattern SEPARATOR = Pattern.compile("[;\\n]|&&|\\|\\|");
  private static final Pattern PIPE = Pattern.compile("\\|&?");
  private static final Pattern REDIRECTION = Pattern.compile("[12]?>&[12]|&>|[12]?>>?|<");
  private static final Pattern OPEN = Pattern.compile("[(\\[]|\\{(?=\\s|$)");
  private static final Pattern VARIABLE = Pattern.compile("[A-Za-z_]\\w*(?=[ \\t]*=)");

  private final Cursor cursor;
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<Character> closers = new ArrayDeque<>();
  private boolean commandNext = true;
  private @Nullable String missing;

  /** Reads a text whose lines end in {@code \n}. It may break off anywhere. */
  public Lexer(String text) {
    cursor = new Cursor(text);
    cursor.take(BLANKS);
    while (!cursor.atEnd()) {
      readToken();
      if (cursor.take(BLANKS).orElse("").endsWith("\\\n") && cursor.atEnd()) {
        missing = "the line after a backslash";
      }
    }
    if (missing == null && !closers.isEmpty()) {
      missing = "a closing " + closers.peek();
    } else if (missing == null && awaitsCommand()) {
      missing = "the command after a pipe, && or ||";
    }
  }

  public List<Token> tokens() {
    return tokens;
  }

  /** What the text lacks to be whole, such as a closing quote. */
  public Optional<String> missing() {
    return Optional.ofNullable(missing);
  }

  private void readToken() {
    int start = cursor.position();
    if (cursor.sees("#") || (commandNext && cursor.sees("//"))) {
      cursor.take(REST_OF_LINE);
    } else if (awaitsCommand() && cursor.skip("\n")) {
      commandNext = true;
    } else if (sign(SEPARATOR, Kind.SEPARATOR) || sign(PIPE, Kind.PIPE)) {
      commandNext = !inList();
    } else if (sign(REDIRECTION, Kind.REDIRECTION)) {
      commandNext = false;
    } else if (closers.size() < DEEPEST && sign(OPEN, Kind.OPEN)) {
      String opener = ((Sign) tokens.get(tokens.size() - 1)).text();
      closers.push(")]}".charAt("([{".indexOf(opener)));
      commandNext = !inList();
    } else if (!closers.isEmpty() && cursor.skip(closers.peek().toString())) {
      tokens.add(new Sign(start, Kind.CLOSE, closers.pop().toString(), closers.size()));
      commandNext = false;
    } else {
      if (!commandNext || !readAssignment()) {
        WordReader reader = new WordReader(cursor, closers.peek(), commandNext);
        tokens.add(reader.read());
        missing = reader.missing();
      }
      commandNext = false;
    }
  }

  private boolean readAssignment() {
    int start = cursor.position();
    Optional<String> name = cursor.take(VARIABLE);
    if (name.isPresent()) {
      cursor.take(BLANKS);
      cursor.skip("=");
      tokens.add(new Sign(start, Kind.ASSIGNMENT, name.get() + " =", closers.size()));
    }
    return name.isPresent();
  }

  private boolean sign(Pattern pattern, Kind kind) {
    int start = cursor.position();
    Optional<String> text = cursor.take(pattern);
    text.ifPresent(found -> tokens.add(new Sign(start, kind, found, closers.size())));
    return text.isPresent();
  }

  private boolean inList() {
    return !closers.isEmpty() && closers.peek() == ']';
  }

  private boolean awaitsCommand() {
    return last() instanceof Sign sign
        && (sign.kind() == Kind.PIPE || sign.text().equals("&&") || sign.text().equals("||"));
  }

  private @Nullable Token last() {
    return tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
  }
}
