package weir.reproduce.claim;

import java.util.Locale;

/** The rules by which claims are judged, in words. {@link Judge} applies them. */
public enum Rule {
  ABOUT("The measured percentage lies within 5 points of the claimed one."),
  SLIGHTLY("The mean is higher, by at most 5%."),
  LESS(
      "The mean is lower by more than 1%, and the 95% interval of the paired differences leaves out"
          + " 0. If that interval has room for both, it is undecided."),
  TREND(
      "The last point differs from the first as by the rule 'less', and no step goes the other way by it."),
  FLAT("The largest mean is within 5% of the smallest."),
  SOONER(
      "On the first seed, the time-average cost is the first to stay within 5% of its steady state.");

  private final String words;

  Rule(String words) {
    this.words = words;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String words() {
    return words;
  }
}
