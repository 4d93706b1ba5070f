package weir.shell.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import weir.api.BadInputException;
import weir.model.input.Spelling;
import weir.shell.syntax.Token.Kind;
import weir.shell.syntax.Token.Part;
import weir.shell.syntax.Token.Sign;
import weir.shell.syntax.Token.Word;

/** Writes a script in Gogo's language, with every word quoted that Gogo would take apart. */
public final class Translator {
  /** The function that the session must have to join the parts of a word. */
  public static final String JOIN = "weir.join";

  /** The function that the session must have to expand a pattern of file names. */
  public static final String GLOB = "weir.glob";

  /** The function that the session must have to refuse what cannot be a command's name. */
  public static final String UNKNOWN = "weir.unknown";

  /**
   * The function that the session must have to give what a command printed the fields of its
   * result.
   */
  public static final String FIELDS = "weir.fields";

  private static final Pattern HARMLESS = Pattern.compile("(?!//)[\\p{L}\\d_.:+\\-/,@]+|=");
  private static final Pattern SAFE_ITEM = Pattern.compile("0|-?[1-9]\\d{0,8}|true|false|=");
  private static final Pattern FILE_PATTERN = Pattern.compile("[^=]*[*?][^=]*");

  private Translator() {}

  /**
   * Splits a script into the statements that run one by one.
   *
   * @throws BadInputException if it breaks off, as in an open quote
   */
  public static List<Statement> statements(String script) {
    Lexer lexer = new Lexer(script);
    if (lexer.missing().isPresent()) {
      throw new BadInputException(
          Spelling.quote(script.strip()) + " lacks " + lexer.missing().get() + ". Add it.");
    }
    List<Statement> statements = new ArrayList<>();
    List<Token> tokens = new ArrayList<>();
    String after = ";";
    for (Token token : lexer.tokens()) {
      if (token instanceof Sign sign && sign.kind() == Kind.SEPARATOR && sign.depth() == 0) {
        statement(tokens, after).ifPresent(statements::add);
        tokens.clear();
        after = sign.text();
      } else {
        tokens.add(token);
      }
    }
    statement(tokens, after).ifPresent(statements::add);
    return statements;
  }

  /** The statement that passes words on as they are. */
  public static Statement verbatim(List<String> words) {
    StringJoiner source = new StringJoiner(" ");
    words.forEach(word -> source.add(literal(word)));
    return new Statement(source.toString(), ";", false);
  }

  private static Optional<Statement> statement(List<Token> tokens, String after) {
    if (tokens.isEmpty()) {
      return Optional.empty();
    }
    boolean assigns = tokens.get(0) instanceof Sign sign && sign.kind() == Kind.ASSIGNMENT;
    return Optional.of(new Statement(translate(tokens), after, assigns));
  }

  static String translate(List<Token> tokens) {
    StringJoiner source = new StringJoiner(" ");
    Deque<String> groups = new ArrayDeque<>();
    boolean fileNext = false;
    boolean commandNext = true;
    for (Token token : tokens) {
      if (token instanceof Word word) {
        source.add(fileNext ? fileName(word) : "[".equals(groups.peek()) ? item(word) : word(word));
      } else if (token instanceof Sign sign) {
        // A field can be read only from a group that starts a statement, or that a variable keeps.
        boolean fields = commandNext && sign.text().equals("(");
        source.add(fields ? "(" + FIELDS + " (" : sign.text());
        if (sign.kind() == Kind.OPEN) {
          groups.push(fields ? FIELDS : sign.text());
        } else if (sign.kind() == Kind.CLOSE && groups.pop().equals(FIELDS)) {
          source.add(")");
        }
      }
      commandNext =
          token instanceof Sign sign
              && sign.kind() != Kind.CLOSE
              && sign.kind() != Kind.REDIRECTION
              && !"[".equals(groups.peek());
      fileNext =
          token instanceof Sign sign
              && sign.kind() == Kind.REDIRECTION
              && !sign.text().contains(">&");
    }
    return source.toString();
  }

  private static String word(Word word) {
    if (!word.isLiteral()) {
      return word.parts().size() == 1 ? word.text() : joined(word.parts());
    }
    String text = word.text();
    if (word.quoted()) {
      return word.command() ? literal(text) : quote(text);
    }
    if (word.command() || text.equals("&")) {
      // As a quoted word, Gogo would print it and report success.
      return HARMLESS.matcher(text).matches() && !Character.isDigit(text.charAt(0))
          ? text
          : "(" + UNKNOWN + " " + quote(text) + ")";
    }
    return FILE_PATTERN.matcher(text).matches()
        ? "(" + GLOB + " " + quote(text) + ")"
        : literal(text);
  }

  /**
   * In a list Gogo reads whatever it can as a number, so 007 would become 7, and 1.10 would be 1.1.
   */
  private static String item(Word word) {
    String source = word(word);
    return HARMLESS.matcher(source).matches() && !SAFE_ITEM.matcher(source).matches()
        ? quote(source)
        : source;
  }

  private static String joined(List<Part> parts) {
    StringJoiner call = new StringJoiner(" ", "(" + JOIN + " ", ")");
    parts.forEach(part -> call.add(part.literal() ? quote(part.text()) : part.text()));
    return call.toString();
  }

  /** Gogo takes no call after a redirection, but joins variables there itself. */
  private static String fileName(Word word) {
    StringBuilder name = new StringBuilder();
    word.parts().forEach(part -> name.append(part.literal() ? quote(part.text()) : part.text()));
    return name.toString();
  }

  private static String literal(String text) {
    return HARMLESS.matcher(text).matches() ? text : quote(text);
  }

  static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
