package weir.model.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people to read, the same in every locale. What is not finite shows as a dash. */
public final class Numbers {
  /** Stands for a figure that does not exist. */
  public static final String NONE = "-";

  /** A share below this is rounding noise. */
  public static final double ROUNDING = 1e-9;

  private static final int DIGITS = 4;
  private static final double SMALLEST_PLAIN = 1e-4;
  private static final double LARGEST_PLAIN = 1e12;

  private Numbers() {}

  /** Four significant digits, or all of the whole ones: 0.01234, 120.3, 19,260. */
  public static String of(double value) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    if (value == 0) {
      return "0";
    }
    if (Math.abs(value) < SMALLEST_PLAIN || Math.abs(value) >= LARGEST_PLAIN) {
      return String.format(Locale.ROOT, "%.3e", value);
    }
    return fixed(value, decimals(value, DIGITS));
  }

  /**
   * A mean and its margin, which is above 0, to the same place: three or four digits of the larger,
   * as two of the margin need, and further if the margin would show as 0.
   */
  public static String interval(double mean, double margin) {
    double size = Math.max(Math.abs(mean), margin);
    if (!(size >= SMALLEST_PLAIN && size < LARGEST_PLAIN)) {
      return of(mean) + " ± " + of(margin);
    }
    int least = Math.max(decimals(size, DIGITS - 1), decimals(margin, 1));
    int decimals = Math.max(least, Math.min(decimals(size, DIGITS), decimals(margin, 2)));
    return fixed(mean, decimals) + " ± " + fixed(margin, decimals);
  }

  /** The decimals that show so many significant digits. */
  private static int decimals(double value, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return Math.max(0, digits - rounded.precision() + rounded.scale());
  }

  /** A figure and its unit: {@code 120.3 per slot}. */
  public static String of(double value, String unit) {
    return Double.isFinite(value) ? of(value) + " " + unit : NONE;
  }

  /** A figure with so many decimals. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    // Grouped by hand: String.format would load the locale data, which slows every start.
    StringBuilder text = new StringBuilder(rounded.toPlainString());
    int firstDigit = rounded.signum() < 0 ? 1 : 0;
    int point = decimals == 0 ? text.length() : text.indexOf(".");
    for (int at = point - 3; at > firstDigit; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** A whole number: 20,000. */
  public static String count(long value) {
    return fixed((double) value, 0);
  }

  /** So many of a thing whose plural ends in s: {@code 1 slot}, {@code 20,000 slots}. */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** A share, where 1 is all: 12.5%. Only none is 0.0%, and only all is 100.0%. */
  public static String percent(double share) {
    if (share > ROUNDING && share < 0.0005) {
      return "<0.1%";
    }
    if (share >= 0.9995 && share < 1 - ROUNDING) {
      return ">99.9%";
    }
    return Double.isFinite(share) ? fixed(100 * share, 1) + "%" : NONE;
  }

  /** A time: {@code 40 ms}, {@code 12 s}, {@code 3 min 5 s}, {@code 2 h 10 min}. */
  public static String duration(double seconds) {
    if (!Double.isFinite(seconds)) {
      return NONE;
    }
    if (seconds > 0 && seconds < 0.9995) {
      return Math.round(seconds * 1000) + " ms";
    }
    long whole = Math.round(seconds);
    if (whole < 60) {
      return whole + " s";
    }
    return whole < 3600
        ? whole / 60 + " min " + whole % 60 + " s"
        : whole / 3600 + " h " + whole % 3600 / 60 + " min";
  }
}
