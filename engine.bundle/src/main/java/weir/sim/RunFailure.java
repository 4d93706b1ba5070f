package weir.sim;

import java.util.List;

/**
 * A run cannot go on as it is, and stands at its last good slot. The message, which names the
 * policy, the slot and the cause, is shown as it is.
 */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A failure with a message in whole sentences. It has no stack trace. */
  public RunFailure(String message) {
    super(message, null, false, false);
  }

  /** The entries of a history that its message does not already tell of. */
  public List<HistoryEntry> untold(List<HistoryEntry> history) {
    String told = String.valueOf(getMessage());
    return history.stream().filter(entry -> !told.startsWith(entry.text())).toList();
  }
}
