package weir.model.topology;

import java.util.Locale;
import java.util.function.Supplier;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;

/** How large a scenario may be. Each limit is checked before the memory for it is taken. */
public enum SizeLimit {
  VMS("VMs", 250_000),
  INSTANCES("instances over all VMs", 250_000),
  INSTANCES_PER_VM("instances of one VM", 256),
  LINKS("directed links", 4_000_000),
  INSTANCE_LINKS("directed links between instances", 4_000_000),
  STAGES("stages over all services", 10_000),
  QUEUES("queues", 20_000_000),
  MOVES("possible moves (links between instances times stages)", 200_000_000),
  LATENCY("slots of latency on one link", 100_000),
  IN_FLIGHT("slots of latency over all links", 20_000_000),
  CHANGES("changes made by events", 2_000_000),
  PATTERN_TESTS("comparisons of a name with a pattern", 20_000_000);

  private final String what;
  private final long most;

  SizeLimit(String what, long most) {
    this.what = what;
    this.most = most;
  }

  public long most() {
    return most;
  }

  /** Returns a count, or refuses it with a message that starts with {@code where}. */
  public long check(long count, Supplier<String> where, String cure) {
    if (count > most) {
      // A reader stops counting as soon as it is past the limit.
      String atLeast = count == most + 1 ? "at least " : "";
      throw new BadInputException(
          Code.TOO_LARGE,
          "",
          String.format(
              Locale.ROOT,
              "%s: %s%,d %s are over the limit of %,d. %s",
              where.get(),
              atLeast,
              count,
              what,
              most,
              cure));
    }
    return count;
  }
}
