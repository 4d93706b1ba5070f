package weir.shell.gogo;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.Expression;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.model.input.Spelling;
import weir.shell.syntax.Formula;

/** Works out the calls that {@link Formula} writes. */
final class Arithmetic {
  private static final int DIGITS = 19;
  private static final Pattern ASSIGNMENT = Pattern.compile("(?<![=<>!])=(?!=)");

  private Arithmetic() {}

  static Object calculate(List<Object> arguments) {
    String typed = arguments.get(0).toString();
    if (ASSIGNMENT.matcher(typed).find()) {
      throw refusal(typed, "it cannot set a variable. Write n = %(n + 1), or compare with ==");
    }
    Map<String, Object> variables = new HashMap<>();
    for (int i = 1; i < arguments.size(); i += 2) {
      String name = arguments.get(i).toString();
      variables.put(Formula.alias(name), number(typed, name, arguments.get(i + 1)));
    }
    try {
      return new Expression(Formula.withAliases(typed)).setPrecision(DIGITS).eval(variables);
    } catch (ArithmeticException undefined) {
      throw refusal(typed, String.valueOf(undefined.getMessage()));
    } catch (RuntimeException malformed) {
      throw refusal(typed, "it is no formula, such as %(2 * n + 1)");
    }
  }

  private static Object number(String typed, String name, @Nullable Object value) {
    if (value == null) {
      throw refusal(typed, "'" + name + "' is not set");
    }
    String text = value.toString();
    try {
      return text.matches("true|false") ? Boolean.valueOf(text) : new BigDecimal(text);
    } catch (NumberFormatException noNumber) {
      throw refusal(typed, "'" + name + "' is " + Spelling.quote(text) + ", which is no number");
    }
  }

  private static BadInputException refusal(String typed, String why) {
    return new BadInputException("Cannot work out %" + typed + ": " + why + ".");
  }
}
