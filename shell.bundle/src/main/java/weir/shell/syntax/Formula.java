package weir.shell.syntax;

import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Arithmetic as a call that is handed its variables. Gogo's own {@code %( )} cannot see a block's
 * {@code $it}, takes a variable that is not set for 0, and keeps only seven digits.
 */
public final class Formula {
  /**
   * The function that the session must have. It gets the formula, and then each name and its value.
   */
  public static final String CALCULATE = "weir.calculate";

  private static final Pattern VARIABLE =
      Pattern.compile(
          "\\$\\{\\w+}|\\$\\w+|(?<![\\w.])(?!(?i:true|false|pi)\\b)[A-Za-z_]\\w*+(?!\\s*\\()");

  private Formula() {}

  /** The call for a formula in its parentheses. */
  static String call(String typed) {
    StringJoiner call =
        new StringJoiner(" ", "(" + CALCULATE + " ", ")").add(Translator.quote(typed));
    VARIABLE
        .matcher(typed)
        .results()
        .map(found -> name(found.group()))
        .distinct()
        .forEach(name -> call.add(Translator.quote(name)).add("$" + name));
    return call.toString();
  }

  /** The formula with each variable under its {@link #alias}. */
  public static String withAliases(String typed) {
    return VARIABLE.matcher(typed).replaceAll(found -> alias(name(found.group())));
  }

  /** A name that Gogo's arithmetic can read, also for {@code $1}. */
  public static String alias(String name) {
    return "v_" + name;
  }

  private static String name(String variable) {
    return variable.replaceAll("\\W", "");
  }
}
