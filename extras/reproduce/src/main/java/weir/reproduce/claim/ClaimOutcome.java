package weir.reproduce.claim;

import java.util.Locale;

/** Whether a claim holds, from best to worst. */
public enum ClaimOutcome {
  HOLDS("holds"),
  /** The runs have not settled, or the seeds are too few to tell. */
  UNDECIDED("UNDECIDED"),
  FAILS("DOES NOT HOLD");

  private final String heading;

  ClaimOutcome(String heading) {
    this.heading = heading;
  }

  /** What tables call it: anything but success stands out. */
  public String heading() {
    return heading;
  }

  /** What files call it. */
  public String word() {
    return heading.toLowerCase(Locale.ROOT);
  }

  static ClaimOutcome of(boolean holds) {
    return holds ? HOLDS : FAILS;
  }
}
