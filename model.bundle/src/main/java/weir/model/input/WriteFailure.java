package weir.model.input;

/** A file could not be written though its path is good. The message is shown as it is. */
public final class WriteFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  WriteFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
