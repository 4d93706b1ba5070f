package weir.model.topology;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import weir.model.input.Numerals;

/** What a topology file says about one node or edge, as text. Letter case in names is ignored. */
public final class Attributes {
  public static final Attributes NONE = new Attributes(Map.of());

  private static final Set<String> NO_VALUE = Set.of("", "-", "none", "null", "nan", "na", "n/a");

  private final Map<String, String> values;

  private Attributes(Map<String, String> values) {
    this.values = values;
  }

  public static Attributes of(Map<String, String> values) {
    return values.isEmpty() ? NONE : new Attributes(Map.copyOf(values));
  }

  /** The text as a finite number, if it is one. */
  public static OptionalDouble parse(String text) {
    // A comma could be a decimal mark as well as one between thousands.
    double number = text.contains(",") ? Double.NaN : Numerals.parse(text, '.');
    return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  public Set<String> names() {
    return values.keySet();
  }

  /** The value of an attribute; the exact spelling of its name wins over another letter case. */
  public Optional<String> text(String name) {
    return Optional.ofNullable(values.get(name))
        .or(
            () ->
                values.keySet().stream()
                    .filter(name::equalsIgnoreCase)
                    .sorted()
                    .findFirst()
                    .map(values::get))
        .map(String::strip);
  }

  /** The value of an attribute, unless it is a usual way to write that there is none. */
  Optional<String> measure(String name) {
    return text(name).filter(text -> !NO_VALUE.contains(text.toLowerCase(Locale.ROOT)));
  }

  /** The first of some attributes that holds a number. */
  OptionalDouble number(String... names) {
    return Arrays.stream(names)
        .flatMap(name -> text(name).stream())
        .flatMapToDouble(text -> parse(text).stream())
        .findFirst();
  }
}
