package weir.sim;

import java.util.List;

/**
 * A run cannot go on as it is, and stands at its last good slot. The message, which names the
 * policy, the slot and the cause, is shown as it is.
 */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RunFailure(String message) {
    super(message, null, false, false);
  }

  public static RunFailure of(String policy, long slot, String predicate) {
    return new RunFailure(
        "Policy '%s' failed at slot %s: it %s.".formatted(policy, slot, predicate));
  }

  /** The entries of a history that its message does not already tell of. */
  public List<HistoryEntry> untold(List<HistoryEntry> history) {
    String told = String.valueOf(getMessage());
    return history.stream().filter(entry -> !told.startsWith(entry.text())).toList();
  }
}
