package weir.model.topology.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.api.BadInputException;
import weir.model.input.Limits;
import weir.model.input.Spelling;
import weir.model.input.TextFile;

/** The syntax of GML: keys, each followed by a number, a quoted text or a list in brackets. */
final class GmlParser {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|[A-Za-z]{2,6});");
  private static final Map<String, String> MARKUP =
      Map.of("quot", "\"", "amp", "&", "lt", "<", "gt", ">", "apos", "'", "nbsp", " ");

  /** GML spells the letters of ISO 8859-1 as HTML does; these are those from U+00C0 on. */
  private static final List<String> LETTERS =
      List.of(
          """
          Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute
          Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc
          Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute
          ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide
          oslash ugrave uacute ucirc uuml yacute thorn yuml
          """
              .split("\\s+"));

  private final TextFile file;
  private final String text;
  private final Map<String, String> keys = new HashMap<>();
  private int at;
  private int values;

  /** A key with its text, or with the items of its list. */
  record Item(String key, String text, List<Item> items) {
    boolean is(String name) {
      return key.equalsIgnoreCase(name);
    }
  }

  private GmlParser(TextFile file) {
    this.file = file;
    text = file.text();
  }

  static List<Item> parse(TextFile file) {
    return new GmlParser(file).list(0);
  }

  private List<Item> list(int depth) {
    Limits.check(depth, Limits.NESTING, "levels of nesting", file.name());
    List<Item> items = new ArrayList<>();
    while (skipSpace() && text.charAt(at) != ']') {
      Limits.check(++values, Limits.ELEMENTS, "GML values", file.name());
      items.add(item(depth));
    }
    boolean closed = at < text.length();
    if (closed != (depth > 0)) {
      throw problem(
          closed ? "this ] closes nothing. Remove it." : "it is cut off, or a ] is missing.");
    }
    at++;
    return List.copyOf(items);
  }

  private Item item(int depth) {
    String key = keys.computeIfAbsent(word(), word -> word);
    if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
      throw problem(
          "a key is expected at "
              + Spelling.quote(key + rest())
              + ". Put text in double quotes, and write a quote in it as &quot;.");
    }
    if (!skipSpace() || text.charAt(at) == ']') {
      throw problem("the key " + Spelling.quote(key) + " has no value. The file may be cut off.");
    }
    if (text.charAt(at) == '[') {
      at++;
      return new Item(key, "", list(depth + 1));
    }
    return new Item(key, text.charAt(at) == '"' ? quoted() : word(), List.of());
  }

  private String word() {
    int start = at;
    while (at < text.length()
        && !Character.isWhitespace(text.charAt(at))
        && "[]\"".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  private String quoted() {
    int end = text.indexOf('"', at + 1);
    if (end < 0) {
      throw problem("a double quote is not closed. The file may be cut off.");
    }
    String raw = text.substring(at + 1, end);
    at = end + 1;
    return ENTITY.matcher(raw).replaceAll(entity -> Matcher.quoteReplacement(decode(entity)));
  }

  private static String decode(MatchResult entity) {
    String name = entity.group(1);
    int code = LETTERS.contains(name) ? 0xC0 + LETTERS.indexOf(name) : -1;
    if (name.startsWith("#")) {
      boolean hex = !Character.isDigit(name.charAt(1));
      code = Integer.parseInt(name.substring(hex ? 2 : 1), hex ? 16 : 10);
    }
    return Character.isValidCodePoint(code)
        ? Character.toString(code)
        : MARKUP.getOrDefault(name, entity.group());
  }

  /** Moves past space and comments, and says whether any text is left. */
  private boolean skipSpace() {
    for (boolean comment = false; at < text.length(); at++) {
      char next = text.charAt(at);
      comment = next == '#' || (comment && next != '\n');
      if (!comment && !Character.isWhitespace(next)) {
        return true;
      }
    }
    return false;
  }

  private String rest() {
    return text.substring(at, Math.min(text.length(), at + 20)).lines().findFirst().orElse("");
  }

  private BadInputException problem(String message) {
    return file.problem(
        1 + text.chars().limit(at).filter(c -> c == '\n').count(), "not valid GML: " + message);
  }
}
