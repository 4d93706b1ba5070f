package weir.engine.run;

/**
 * A run cannot go on as it is, and stands at its last good slot. The message, which names the
 * policy, the slot and the cause, is shown as it is.
 */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RunFailure(String message) {
    super(message, null, false, false);
  }

  static RunFailure of(String policy, long slot, String predicate) {
    return new RunFailure(
        "Policy '%s' failed at slot %s: it %s.".formatted(policy, slot, predicate));
  }

  /** Whether its message already says what an entry of the history does. */
  public boolean tellsOf(HistoryEntry entry) {
    return String.valueOf(getMessage()).startsWith(entry.text());
  }
}
