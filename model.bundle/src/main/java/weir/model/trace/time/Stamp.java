package weir.model.trace.time;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/**
 * A time as a file gives it.
 *
 * @param seconds since 1970 on the file's own clock, or a plain number
 * @param local whether that is a wall clock, whose zone the time does not tell
 */
public record Stamp(double seconds, boolean local) {
  /** What the clock shows. */
  public LocalDateTime wallClock() {
    return LocalDateTime.ofEpochSecond((long) Math.floor(seconds), 0, ZoneOffset.UTC);
  }

  /** Seconds since 1970 in UTC. A time that occurs twice in the zone is taken as the first. */
  public double in(ZoneId zone) {
    return local ? seconds - zone.getRules().getOffset(wallClock()).getTotalSeconds() : seconds;
  }
}
