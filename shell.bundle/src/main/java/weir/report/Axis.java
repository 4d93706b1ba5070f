package weir.report;

import java.util.List;

/**
 * An axis of a panel.
 *
 * @param label with the unit
 * @param names of the rows, for {@link Scale#NAMES}
 */
public record Axis(String label, Scale scale, List<String> names) {
  /** The slots of a run. */
  public static final Axis TIME = new Axis("Time (slots)", Scale.SLOTS);

  /** How an axis finds its range. */
  public enum Scale {
    /** Fits the values, on a log scale where they spread more evenly over that. */
    FITTED,
    /** The same, with a tick at each value. */
    SWEPT,
    FROM_ZERO,
    /** From 0 to the last slot. */
    SLOTS,
    /** Named rows from the top down. A point's y is its place among the names. */
    NAMES
  }

  /** An axis of numbers. */
  public Axis(String label, Scale scale) {
    this(label, scale, List.of());
  }

  /** An axis of named rows. */
  public static Axis rows(List<String> names) {
    return new Axis("", Scale.NAMES, names);
  }
}
