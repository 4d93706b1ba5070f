package weir.model.trace.time;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * A time as a file gives it.
 *
 * @param seconds since 1970, in UTC unless it is local; or a plain number
 * @param local whether that is a wall clock, whose zone the time does not tell
 * @param offset the seconds that its clock was ahead of UTC, where the time tells that
 */
public record Stamp(double seconds, boolean local, int offset) {
  public Stamp(double seconds, boolean local) {
    this(seconds, local, 0);
  }

  /** What the clock shows. */
  LocalDateTime wallClock() {
    return LocalDateTime.ofEpochSecond((long) Math.floor(seconds), 0, ZoneOffset.UTC);
  }

  /** Seconds since 1970 in UTC. A time that occurs twice in the zone is taken as the first. */
  public double in(ZoneId zone) {
    return local ? seconds - zone.getRules().getOffset(wallClock()).getTotalSeconds() : seconds;
  }
}
