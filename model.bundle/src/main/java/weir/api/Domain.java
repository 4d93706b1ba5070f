package weir.api;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The values that a {@link Parameter} takes, and how they are spelled. */
record Domain<T>(String type, String range, Function<String, T> reader, Predicate<T> admits) {
  static final Domain<Double> REAL =
      new Domain<>("number", "", text -> new BigDecimal(text).doubleValue(), Double::isFinite);
  static final Domain<Integer> INTEGER =
      new Domain<>("integer", "", text -> new BigDecimal(text).intValueExact(), value -> true);
  static final Domain<Boolean> FLAG =
      new Domain<>("boolean", "true or false", Domain::readFlag, value -> true);
  static final Domain<String> POLICY =
      new Domain<>("policy", "", text -> text, text -> !text.isEmpty());

  static final Domain<String> TEXT = new Domain<>("text", "", text -> text, text -> true);
  static final Domain<Path> FILE =
      new Domain<>("file", "", Path::of, path -> !path.toString().isEmpty());

  static Domain<String> oneOf(List<String> words) {
    return new Domain<>(
        "choice", String.join(" or ", words), text -> text, List.copyOf(words)::contains);
  }

  static String spell(Object value) {
    return value instanceof Double number ? number.toString().replaceAll("\\.0$", "") : "" + value;
  }

  private static Boolean readFlag(String text) {
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException(text);
    }
    return Boolean.valueOf(text);
  }

  Domain<T> limited(String words, Predicate<Double> test) {
    return new Domain<>(
        type,
        range.isEmpty() ? words : range + " and " + words,
        reader,
        admits.and(value -> value instanceof Number number && test.test(number.doubleValue())));
  }

  T parse(String name, String text) {
    try {
      T value = reader.apply(text);
      if (admits.test(value)) {
        return value;
      }
    } catch (IllegalArgumentException | ArithmeticException unreadable) {
      throw new IllegalArgumentException(refusal(name, text), unreadable);
    }
    throw new IllegalArgumentException(refusal(name, text));
  }

  private String refusal(String name, String text) {
    String kind =
        switch (type) {
          case "number" -> "a finite number ";
          case "integer" -> "a whole number ";
          case "policy" -> "a policy's name";
          case "file" -> "the path of a file";
          default -> "";
        };
    return "'" + name + "' cannot be '" + text + "': give " + (kind + range).strip();
  }
}
