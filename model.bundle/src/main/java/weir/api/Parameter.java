package weir.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A setting of a policy, with its type, range, default and a line of help. Immutable.
 *
 * <pre>{@code
 * Parameter<Double> EPSILON = Parameter.real("epsilon", 0.1, "Trades cost for delay").above(0);
 * }</pre>
 *
 * @param <T> the type of its values
 */
public final class Parameter<T> {
  private final String name;
  private final String help;
  private final Domain<T> domain;
  private final @Nullable T defaultValue;
  private final String defaultText;

  private Parameter(
      String name, String help, Domain<T> domain, @Nullable T defaultValue, String defaultText) {
    if (!name.matches("[A-Za-z][\\w-]*")) {
      throw new IllegalArgumentException("'" + name + "' cannot be a parameter's name");
    }
    this.name = name;
    this.help = help;
    this.domain = domain;
    this.defaultValue = defaultValue;
    this.defaultText = defaultText;
  }

  private static <T> Parameter<T> of(String name, T defaultValue, String help, Domain<T> domain) {
    return new Parameter<>(name, help, domain, defaultValue, Domain.spell(defaultValue));
  }

  /** A finite real number. */
  public static Parameter<Double> real(String name, double defaultValue, String help) {
    return of(name, defaultValue, help, Domain.REAL);
  }

  /**
   * A finite real number whose default the policy works out itself, where {@link Setup#isSet} is
   * false.
   *
   * @param rule how the default is worked out, in words
   */
  public static Parameter<Double> derived(String name, String rule, String help) {
    return new Parameter<>(name, help, Domain.REAL, null, rule);
  }

  /** A whole number. */
  public static Parameter<Integer> integer(String name, int defaultValue, String help) {
    return of(name, defaultValue, help, Domain.INTEGER);
  }

  /** True or false. */
  public static Parameter<Boolean> flag(String name, boolean defaultValue, String help) {
    return of(name, defaultValue, help, Domain.FLAG);
  }

  /** One of some words, of which the first is the default. */
  public static Parameter<String> choice(String name, List<String> words, String help) {
    return of(name, words.get(0), help, Domain.oneOf(words));
  }

  /** Any text. Users put it in double quotes, as in JSON, if it has a comma. */
  public static Parameter<String> text(String name, String defaultValue, String help) {
    return of(name, defaultValue, help, Domain.TEXT);
  }

  /**
   * A file or folder that the user must name. Weir checks that it can be read, records its hash
   * with results and checkpoints, and sends it to clusters. Read it in {@link
   * PolicyProvider#create}, from the path that {@link Setup#get} gives.
   */
  public static Parameter<Path> file(String name, String help) {
    return file(name, "", help);
  }

  /**
   * A {@link #file(String, String) file} that may be left out, where {@link Setup#isSet} is false.
   *
   * @param rule what the policy does without it, in words
   */
  public static Parameter<Path> file(String name, String rule, String help) {
    return new Parameter<>(name, help, Domain.FILE, null, rule);
  }

  /** The name of the policy that an {@link WeirPolicy#adapter adapter} adapts. */
  public static Parameter<String> policy(String name, String defaultValue, String help) {
    return of(name, defaultValue, help, Domain.POLICY);
  }

  /** This number, limited to values above a bound. */
  public Parameter<T> above(double bound) {
    return limited("> " + Domain.spell(bound), value -> value > bound);
  }

  /** This number, limited to a bound and what is above it. */
  public Parameter<T> atLeast(double bound) {
    return limited(">= " + Domain.spell(bound), value -> value >= bound);
  }

  /** This number, limited to a bound and what is below it. */
  public Parameter<T> atMost(double bound) {
    return limited("<= " + Domain.spell(bound), value -> value <= bound);
  }

  private Parameter<T> limited(String words, Predicate<Double> test) {
    Domain<T> narrower = domain.limited(words, test);
    if (defaultValue != null && !narrower.admits().test(defaultValue)) {
      throw new IllegalArgumentException("the default of '" + name + "' is not " + words);
    }
    return new Parameter<>(name, help, narrower, defaultValue, defaultText);
  }

  /** What users type before the equals sign. */
  public String name() {
    return name;
  }

  /** One line on what it does. */
  public String help() {
    return help;
  }

  /**
   * One of {@code number}, {@code integer}, {@code boolean}, {@code choice}, {@code text}, {@code
   * file} and {@code policy}.
   */
  public String type() {
    return domain.type();
  }

  /** The values that it takes, in words such as {@code > 0}; empty if any of its type will do. */
  public String range() {
    return domain.range();
  }

  /** The default, unless it is {@link #derived} or a file. */
  public Optional<T> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /**
   * The default as users would type it, or the rule that derives it; empty for a file that must be
   * given.
   */
  public String defaultText() {
    return defaultText;
  }

  /**
   * Reads a value as users type it.
   *
   * @throws IllegalArgumentException if it has the wrong type or is out of range
   */
  public T parse(String text) {
    return domain.parse(name, text);
  }
}
