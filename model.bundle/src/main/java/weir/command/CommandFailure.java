package weir.command;

/** A command failed for a reason other than bad input. The message is shown as it is. */
public final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A failure with a message in whole sentences. */
  public CommandFailure(String message) {
    super(message);
  }

  /** The same, with what caused it. */
  public CommandFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
