package weir.model.document.json;

import com.google.gson.JsonArray;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.JsonAt;
import weir.model.input.Spelling;
import weir.model.topology.SizeLimit;

/** The plain values that a scenario is made of, with refusals that show the key and the value. */
public final class Read {
  /** Far above any real figure, yet no cost made of such numbers overflows. */
  public static final double LARGEST = 1e30;

  /** The last slot that a scenario can name. */
  public static final long LAST_SLOT = 1_000_000_000_000L;

  private Read() {}

  /** The file, key and value, to start a message with. */
  public static String shown(JsonAt entry) {
    return entry.where() + " = " + Spelling.shorten(entry.element().toString());
  }

  public static BadInputException refuse(JsonAt entry, String problem) {
    return refuse(Code.INVALID, entry, problem);
  }

  public static BadInputException refuse(Code code, JsonAt entry, String problem) {
    return new BadInputException(code, entry.path(), shown(entry) + ": " + problem);
  }

  /** Runs a step whose refusal does not say where, and adds the place to it. */
  public static <T> T at(JsonAt entry, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw refuse(e.code(), entry, String.valueOf(e.getMessage()));
    }
  }

  public static JsonAt required(JsonAt entry, String key, String example) {
    return entry
        .find(key)
        .orElseThrow(
            () ->
                refuse(
                    Code.MISSING,
                    entry,
                    "the key '%s' is missing. Add it, as in \"%s\": %s."
                        .formatted(key, key, example)));
  }

  public static List<JsonAt> pair(JsonAt entry, String example) {
    if (!(entry.element() instanceof JsonArray array) || array.size() != 2) {
      throw entry.expected("a list of two, as in " + example);
    }
    return entry.items();
  }

  /** The items of a list, or else the value alone. */
  public static List<JsonAt> oneOrMore(JsonAt entry) {
    return entry.element().isJsonArray() ? entry.items() : List.of(entry);
  }

  /** A number of 0 or more. */
  public static double amount(JsonAt entry) {
    entry.nonNegative();
    return between(entry, 0, LARGEST);
  }

  public static double between(JsonAt entry, double least, double most) {
    double number = entry.number();
    if (number < least || number > most) {
      throw entry.expected("a number from " + plain(least) + " to " + plain(most));
    }
    return number;
  }

  /** A number under a key that may be left out. */
  public static double between(
      JsonAt entry, String key, double least, double most, double otherwise) {
    return entry.find(key).map(number -> between(number, least, most)).orElse(otherwise);
  }

  /** A whole number that a limit caps. */
  public static int count(JsonAt entry, int least, SizeLimit limit) {
    if (!entry.isNumber()) {
      throw KeyAdvice.expected(entry, "a whole number");
    }
    long count = entry.whole(least, entry.number() > limit.most() ? Long.MAX_VALUE : limit.most());
    return entry.blamedFor(
        () -> (int) limit.check(count, () -> shown(entry), "Use a smaller number."));
  }

  /** A name, which may be written as a number. */
  public static String name(JsonAt entry) {
    if (!(entry.isText() || entry.isNumber()) || entry.text().isBlank()) {
      throw KeyAdvice.expected(entry, "a name in double quotes");
    }
    return Spelling.name(entry.text());
  }

  /** Checks that an entry is the object {@code {"KEY": true}}. */
  public static void flag(JsonAt entry, String key) {
    KeyAdvice.allowOnly(entry, List.of(key));
    if (!required(entry, key, "true").bool()) {
      throw entry.expected("{\"" + key + "\": true}");
    }
  }

  private static String plain(double number) {
    BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
    return Math.abs(exact.scale()) > 6
        ? exact.toString().replace("E+", "E").replace('E', 'e')
        : exact.toPlainString();
  }
}
