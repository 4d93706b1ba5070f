package weir.shell.dispatch;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;
import weir.api.BadInputException;

/** Reads the values of arguments, with refusals in a user's words rather than Java's. */
final class Converters {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?");

  private Converters() {}

  static void register(CommandLine parser) {
    parser.registerConverter(int.class, Converters::integer);
    parser.registerConverter(Integer.class, Converters::integer);
    parser.registerConverter(long.class, text -> whole(text, Long.MAX_VALUE));
    parser.registerConverter(Long.class, text -> whole(text, Long.MAX_VALUE));
    parser.registerConverter(double.class, Converters::real);
    parser.registerConverter(Double.class, Converters::real);
    parser.registerConverter(Path.class, Converters::path);
  }

  static Path path(String text) {
    try {
      if (!text.isEmpty()) {
        return Path.of(text);
      }
    } catch (InvalidPathException e) {
      throw new BadInputException("'" + text + "' cannot name a file: " + e.getReason() + ".", e);
    }
    throw new BadInputException("The name of a file or folder is empty. Give one.");
  }

  private static int integer(String text) {
    return (int) whole(text, Integer.MAX_VALUE);
  }

  private static long whole(String text, long most) {
    if (!DECIMAL.matcher(text).matches() || new BigDecimal(text).stripTrailingZeros().scale() > 0) {
      throw new TypeConversionException("'" + text + "' is not a whole number, such as 100");
    }
    BigDecimal value = new BigDecimal(text);
    if (value.abs().compareTo(BigDecimal.valueOf(most)) > 0) {
      throw new TypeConversionException("'" + text + "' is too large; the most is " + most);
    }
    return value.longValueExact();
  }

  private static double real(String text) {
    if (!DECIMAL.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
      throw new TypeConversionException("'" + text + "' is not a finite number, such as 0.5");
    }
    return Double.parseDouble(text);
  }
}
