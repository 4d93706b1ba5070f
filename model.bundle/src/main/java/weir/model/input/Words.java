package weir.model.input;

import java.util.Collection;
import java.util.stream.Collectors;

/** Numbers and lists inside messages. */
public final class Words {
  private static final int MOST_LISTED = 6;

  private Words() {}

  public static String number(double number) {
    boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
    return whole ? Long.toString((long) number) : Double.toString(number);
  }

  /** The first few names, in quotes. */
  public static String list(Collection<String> names) {
    String first =
        names.stream().limit(MOST_LISTED).map(Spelling::quote).collect(Collectors.joining(", "));
    return names.size() > MOST_LISTED
        ? first + " and " + (names.size() - MOST_LISTED) + " more"
        : first;
  }
}
