package weir.model.input;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.ToNumberPolicy;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;

/** Reads JSON strictly, but for comments. A key that stands twice in an object is refused. */
public final class Json {
  private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+)");
  private static final int EXCERPT = 30;

  private final String name;
  private final String text;
  private final JsonReader reader;
  private int values;

  private Json(String name, String text, boolean nonFiniteAsNull) {
    this.name = name;
    this.text = JsonComments.blankOut(name, text, nonFiniteAsNull);
    this.reader = new JsonReader(new StringReader(this.text));
    reader.setStrictness(Strictness.STRICT);
  }

  public static JsonElement parse(TextFile file) {
    return parse(file.name(), file.text());
  }

  /** Parses text that messages call by the given name. Numbers keep their spelling. */
  public static JsonElement parse(String name, String text) {
    return new Json(name, text, false).document();
  }

  /** Parses a data file, in which Python's {@code NaN} and {@code Infinity} are read as null. */
  public static JsonElement parseData(TextFile file) {
    return new Json(file.name(), file.text(), true).document();
  }

  private JsonElement document() {
    if (text.isBlank()) {
      throw new BadInputException(Code.SYNTAX, "", name + ": is empty, where JSON is expected.");
    }
    try {
      JsonElement root = value(0);
      if (hasMore()) {
        throw problem(
            "not valid JSON: there is more text after its end. Remove that, or add a missing {.");
      }
      return root;
    } catch (EOFException e) {
      throw cutOff();
    } catch (IOException e) {
      throw malformed(String.valueOf(e.getMessage()));
    }
  }

  private boolean hasMore() throws IOException {
    try {
      return reader.peek() != JsonToken.END_DOCUMENT;
    } catch (MalformedJsonException secondValue) {
      return true;
    }
  }

  private JsonElement value(int depth) throws IOException {
    Limits.check(depth, Limits.NESTING, "levels of nesting", name);
    Limits.check(++values, Limits.ELEMENTS, "JSON values", name);
    return switch (reader.peek()) {
      case BEGIN_OBJECT -> object(depth);
      case BEGIN_ARRAY -> array(depth);
      case STRING -> new JsonPrimitive(reader.nextString());
      case BOOLEAN -> new JsonPrimitive(reader.nextBoolean());
      case NUMBER -> new JsonPrimitive(ToNumberPolicy.LAZILY_PARSED_NUMBER.readNumber(reader));
      default -> {
        reader.nextNull();
        yield JsonNull.INSTANCE;
      }
    };
  }

  private JsonObject object(int depth) throws IOException {
    JsonObject object = new JsonObject();
    reader.beginObject();
    while (reader.hasNext()) {
      String key = reader.nextName();
      if (object.has(key)) {
        throw problem("duplicate key " + Spelling.quote(key) + ". Keep only one of the two.");
      }
      object.add(key, value(depth + 1));
    }
    reader.endObject();
    return object;
  }

  private JsonArray array(int depth) throws IOException {
    JsonArray array = new JsonArray();
    reader.beginArray();
    while (reader.hasNext()) {
      array.add(value(depth + 1));
    }
    reader.endArray();
    return array;
  }

  private BadInputException cutOff() {
    long lines = text.stripTrailing().lines().count();
    return new BadInputException(
        Code.SYNTAX,
        "",
        "%s, line %s: not valid JSON: it is cut off, or a closing bracket or quote is missing."
            .formatted(name, lines));
  }

  /** Gson's own words advise programmers, so only the kind of fault is taken from them. */
  private BadInputException malformed(String fault) {
    String line = text.lines().skip(position(1) - 1L).findFirst().orElse("");
    int column = Math.min(position(2), line.length());
    String near =
        line.substring(Math.max(0, column - EXCERPT), Math.min(line.length(), column + EXCERPT));
    String key = reader.getPath().replaceAll("\\[(\\d+)]", ".$1").replaceAll("^\\$\\.?|\\.$", "");
    String cure;
    if (fault.startsWith("Unterminated object") || fault.startsWith("Unterminated array")) {
      cure = "A comma or a closing bracket is missing before this place.";
    } else if (fault.startsWith("Unterminated string") || fault.startsWith("Unescaped control")) {
      cure = "Close the text with a double quote on the same line.";
    } else if (fault.contains("escape")) {
      cure = "Write a backslash as \\\\, or use / in paths.";
    } else if (fault.startsWith("Expected ':'")) {
      cure = "A colon is missing after the key.";
    } else if (near.matches(".*\\b(NaN|Infinity|inf)\\b.*")) {
      cure = "Write a finite number for " + Spelling.quote(key) + ".";
    } else if (near.strip().matches("[]}].*|.*,\\s*[]}].*")) {
      cure = "Check that the brackets pair up, and that no comma stands before a closing one.";
    } else {
      cure = "Keys and text need straight double quotes, and numbers are written like 0.5 or 1e3.";
    }
    return problem("not valid JSON near `" + near.strip() + "`. " + cure);
  }

  private BadInputException problem(String message) {
    return new BadInputException(Code.SYNTAX, "", name + ", line " + position(1) + ": " + message);
  }

  /** The reader tells its line (1) and column (2) only in its description. */
  private int position(int part) {
    Matcher position = POSITION.matcher(reader.toString());
    return position.find() ? Integer.parseInt(position.group(part)) : 1;
  }
}
