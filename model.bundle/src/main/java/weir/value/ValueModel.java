package weir.value;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import weir.api.BadInputException;

/**
 * A kind of value, written {@code {"NAME": SETTINGS}} in a scenario. {@link WeirValue} names it.
 */
@ConsumerType
public interface ValueModel {
  /** Makes the distribution for one place in a scenario. */
  Distribution create(Settings settings);

  /**
   * A JSON value, for the length of that call. Each method refuses what has another type, and names
   * the file and the key. A key that the model never asks for is refused afterwards.
   */
  @ProviderType
  interface Settings {
    /** The value of a key that must be there. */
    Settings get(String key);

    /** The value of a key that may be left out. */
    Optional<Settings> find(String key);

    /** The items of a list. */
    List<Settings> items();

    /** A number in a range, ends included. */
    double number(double least, double most);

    /** A text. */
    String text();

    /** A refusal of this value, to throw. */
    BadInputException problem(String message);
  }
}
