package weir.model.input;

/**
 * Something that the user gave cannot be used. The message is shown to the user, so it names the
 * file, the key, the value and the cure.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(Messages.brief(message));
  }

  public BadInputException(String message, Throwable cause) {
    super(Messages.brief(message), cause);
  }
}
