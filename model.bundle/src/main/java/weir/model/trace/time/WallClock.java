package weir.model.trace.time;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Places wall-clock times on one time line, across the changes to and from daylight saving. */
public final class WallClock {
  /** One zone for each rule that says when clocks go back. */
  private static final List<String> RULES =
      List.of(
          "Europe/Berlin",
          "Europe/London",
          "Europe/Helsinki",
          "America/New_York",
          "Australia/Sydney");

  private WallClock() {}

  /**
   * Seconds since 1970 for the times of one series, given in the file's order. A time that the zone
   * has twice is the earlier one when it is first met, and one that it skips becomes NaN.
   */
  public static double[] instants(List<Stamp> stamps, ZoneId zone) {
    int count = stamps.size();
    boolean newestFirst = count > 1 && stamps.get(0).seconds() > stamps.get(count - 1).seconds();
    double[] instants = new double[count];
    Map<Instant, Double> reached = new HashMap<>();
    for (int step = 0; step < count; step++) {
      int row = newestFirst ? count - 1 - step : step;
      Stamp stamp = stamps.get(row);
      ZoneOffsetTransition change = changeAt(stamp, zone);
      if (change == null) {
        instants[row] = stamp.in(zone);
      } else if (change.isGap()) {
        instants[row] = Double.NaN;
      } else {
        double earlier = stamp.in(zone);
        boolean passed =
            earlier <= reached.getOrDefault(change.getInstant(), Double.NEGATIVE_INFINITY);
        // Sorting by the wall clock interleaves the two hours: 02:00, 02:00, 02:15, 02:15.
        boolean sorted = passed && isFirstOfTwo(stamps, row, newestFirst ? -1 : 1);
        instants[row] =
            passed && !sorted
                ? stamp.seconds() - change.getOffsetAfter().getTotalSeconds()
                : earlier;
        reached.put(change.getInstant(), instants[row]);
      }
    }
    return instants;
  }

  /** For a file that names no zone: one that explains why times repeat, if they do. */
  public static Optional<ZoneId> explainingRepeats(List<Stamp> stamps) {
    Set<Stamp> seen = new HashSet<>();
    List<Stamp> repeated =
        stamps.stream().filter(stamp -> stamp.local() && !seen.add(stamp)).toList();
    if (repeated.isEmpty()) {
      return Optional.empty();
    }
    return RULES.stream()
        .map(ZoneId::of)
        .filter(zone -> repeated.stream().allMatch(stamp -> occursTwice(stamp, zone)))
        .findFirst();
  }

  /** For a file whose times all state their offsets: a zone that has just those. */
  public static Optional<ZoneId> withOffsets(List<Stamp> stamps) {
    if (stamps.isEmpty() || stamps.stream().anyMatch(Stamp::local)) {
      return Optional.empty();
    }
    int first = stamps.get(0).offset();
    if (stamps.stream().allMatch(stamp -> stamp.offset() == first)) {
      return Optional.of(ZoneOffset.ofTotalSeconds(first));
    }
    return Stream.concat(RULES.stream(), ZoneId.getAvailableZoneIds().stream().sorted())
        .map(ZoneId::of)
        .filter(zone -> stamps.stream().allMatch(stamp -> stamp.offset() == offsetAt(stamp, zone)))
        .findFirst();
  }

  /** An instant in words, on the zone's clock. */
  public static String show(double instant, ZoneId zone) {
    return Instant.ofEpochSecond((long) Math.floor(instant))
        .atZone(zone)
        .toLocalDateTime()
        .toString()
        .replace('T', ' ');
  }

  private static int offsetAt(Stamp stamp, ZoneId zone) {
    return zone.getRules()
        .getOffset(Instant.ofEpochSecond((long) stamp.seconds()))
        .getTotalSeconds();
  }

  private static boolean isFirstOfTwo(List<Stamp> stamps, int row, int direction) {
    int next = row + direction;
    return next >= 0 && next < stamps.size() && stamps.get(next).equals(stamps.get(row));
  }

  private static boolean occursTwice(Stamp stamp, ZoneId zone) {
    ZoneOffsetTransition change = changeAt(stamp, zone);
    return change != null && change.isOverlap();
  }

  private static @Nullable ZoneOffsetTransition changeAt(Stamp stamp, ZoneId zone) {
    return stamp.local() ? zone.getRules().getTransition(stamp.wallClock()) : null;
  }
}
