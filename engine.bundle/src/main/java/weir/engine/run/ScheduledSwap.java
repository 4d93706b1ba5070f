package weir.engine.run;

import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.engine.catalog.PolicySpec;

/** A policy that takes over at the start of a slot. */
public record ScheduledSwap(long slot, PolicySpec policy) {
  /** Reads {@code SLOT=POLICY}. */
  public static ScheduledSwap parse(String text) {
    String[] sides = text.split("=", 2);
    if (sides.length < 2 || !sides[0].strip().matches("\\d{1,18}")) {
      throw new BadInputException(
          Code.SYNTAX,
          "swap",
          "Cannot read the swap '" + text + "'. Write SLOT=POLICY, with a whole number from 0.");
    }
    return new ScheduledSwap(Long.parseLong(sides[0].strip()), PolicySpec.parse(sides[1]));
  }

  @Override
  public String toString() {
    return slot + "=" + policy;
  }
}
