package weir.model.input;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;

/**
 * A JSON value that knows where it stands, so that a refusal names the file and the key.
 *
 * @param path as a setting spells it, such as {@code services.0.rate}; empty for the root
 */
public record JsonAt(String file, String path, JsonElement element) {
  public static JsonAt root(String file, JsonElement element) {
    return new JsonAt(file, "", element);
  }

  /** Whether this is an object with the key. */
  public boolean has(String key) {
    return element.isJsonObject() && element.getAsJsonObject().has(key);
  }

  /** The value of a key that must be there. */
  public JsonAt get(String key) {
    return find(key)
        .orElseThrow(() -> problem(Code.MISSING, "the key \"" + key + "\" is missing. Add it."));
  }

  /** The value of a key that may be left out. */
  public Optional<JsonAt> find(String key) {
    return Optional.ofNullable(object().get(key)).map(value -> child(key, value));
  }

  public List<String> keys() {
    return List.copyOf(object().keySet());
  }

  /** Refuses any other key, with the nearest allowed one. */
  public void allowOnly(Collection<String> allowed) {
    for (String key : keys()) {
      if (!allowed.contains(key)) {
        throw problem(
            Code.UNKNOWN_NAME,
            "unknown key " + Spelling.quote(key) + ". " + Spelling.suggest(key, allowed));
      }
    }
  }

  public List<JsonAt> items() {
    if (!element.isJsonArray()) {
      throw expected("a list in [ ]");
    }
    JsonArray array = element.getAsJsonArray();
    return IntStream.range(0, array.size())
        .mapToObj(index -> child(Integer.toString(index), array.get(index)))
        .toList();
  }

  public boolean isText() {
    return element instanceof JsonPrimitive primitive && primitive.isString();
  }

  public boolean isNumber() {
    return element instanceof JsonPrimitive primitive && primitive.isNumber();
  }

  /** A text, or a number as it is spelled: names such as 7 need no quotes. */
  public String text() {
    if (!isText() && !isNumber()) {
      throw expected("a text in double quotes");
    }
    return element.getAsString();
  }

  public String oneOf(String... choices) {
    String choice = text();
    if (!List.of(choices).contains(choice)) {
      throw expected("one of \"" + String.join("\", \"", choices) + "\"");
    }
    return choice;
  }

  public boolean bool() {
    if (!(element instanceof JsonPrimitive primitive && primitive.isBoolean())) {
      throw expected("true or false");
    }
    return element.getAsBoolean();
  }

  /** A finite number. */
  public double number() {
    if (!isNumber() || !Double.isFinite(element.getAsDouble())) {
      throw expected(isText() ? "a number, without quotes" : "a finite number");
    }
    return element.getAsDouble() + 0.0; // turns -0 into 0
  }

  public double nonNegative() {
    if (number() < 0) {
      throw expected("a number that is not negative");
    }
    return number();
  }

  public double positive() {
    if (number() <= 0) {
      throw expected("a number above 0");
    }
    return number();
  }

  /** A whole number in a range, ends included. It may be spelled 20000.0 or 2e4. */
  public long whole(long least, long most) {
    String wanted =
        "a whole number from " + least + " to " + most + (isText() ? ", without quotes" : "");
    try {
      long whole = new BigDecimal(isNumber() ? element.getAsString() : "").longValueExact();
      if (whole < least || whole > most) {
        throw expected(wanted);
      }
      return whole;
    } catch (ArithmeticException | NumberFormatException e) {
      throw expected(wanted);
    }
  }

  /** The file and the key, to start a message with. */
  public String where() {
    return path.isEmpty() ? file : file + ": " + path;
  }

  public BadInputException problem(String message) {
    return problem(Code.INVALID, message);
  }

  public BadInputException problem(Code code, String message) {
    return new BadInputException(code, path, where() + ": " + message);
  }

  /**
   * Runs a step that reads this value. A refusal gets this path, unless it has one of a part of
   * this value.
   */
  public <T> T blamedFor(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw (e.path() + ".").startsWith(path + ".")
          ? e
          : new BadInputException(e.code(), path, String.valueOf(e.getMessage()), e);
    }
  }

  /** A refusal that says what should stand here, and what does. */
  public BadInputException expected(String what) {
    return problem(
        "expected " + what + ", but found " + Spelling.shorten(element.toString()) + ".");
  }

  private JsonObject object() {
    if (!element.isJsonObject()) {
      throw expected("an object in { }");
    }
    return element.getAsJsonObject();
  }

  private JsonAt child(String key, JsonElement value) {
    String step = key.contains(".") ? '"' + key + '"' : key;
    return new JsonAt(file, path.isEmpty() ? step : path + "." + step, value);
  }
}
