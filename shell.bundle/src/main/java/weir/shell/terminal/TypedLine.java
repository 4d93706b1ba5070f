package weir.shell.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import weir.shell.syntax.Lexer;
import weir.shell.syntax.Token;
import weir.shell.syntax.Token.Kind;
import weir.shell.syntax.Token.Sign;
import weir.shell.syntax.Token.Word;

/**
 * The command that the cursor is in, up to the cursor, as JLine wants it for completion.
 *
 * @param words the command's name and arguments; the last is the one being typed, and may be empty
 * @param raw the last word with its quotes
 */
record TypedLine(String line, int cursor, List<String> words, String raw)
    implements CompletingParsedLine {

  static TypedLine of(String line, int cursor) {
    List<String> words = new ArrayList<>();
    String raw = "";
    for (Token token : new Lexer(line.substring(0, cursor)).tokens()) {
      if (token instanceof Word word) {
        words.add(word.text());
        raw = word.end() == cursor ? line.substring(word.start(), cursor) : "";
      } else if (token instanceof Sign sign && sign.kind() != Kind.CLOSE) {
        words.clear();
        if (sign.kind() == Kind.REDIRECTION) {
          words.add(sign.text());
        }
      }
    }
    if (raw.isEmpty()) {
      words.add("");
    }
    return new TypedLine(line, cursor, words, raw);
  }

  @Override
  public String word() {
    return words.get(wordIndex());
  }

  @Override
  public int wordIndex() {
    return words.size() - 1;
  }

  @Override
  public int wordCursor() {
    return word().length();
  }

  @Override
  public int rawWordCursor() {
    return raw.length();
  }

  @Override
  public int rawWordLength() {
    return raw.length();
  }

  @Override
  public CharSequence escape(CharSequence candidate, boolean complete) {
    return candidate.toString().replaceAll("[ '\"$;|&#(){}\\[\\]]", "\\\\$0");
  }

  /** Asks for another line while a quote or a bracket is open. */
  static final class Reader implements Parser {
    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
      Optional<String> missing = new Lexer(line).missing();
      if (context == ParseContext.ACCEPT_LINE && missing.isPresent()) {
        throw new EOFError(-1, -1, "The line lacks " + missing.get());
      }
      return of(line, Math.min(cursor, line.length()));
    }

    @Override
    public boolean isEscapeChar(char letter) {
      return false;
    }
  }
}
