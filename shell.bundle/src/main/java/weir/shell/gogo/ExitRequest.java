package weir.shell.gogo;

/** Thrown by {@code exit}, to end the session from however deep in a script. */
public final class ExitRequest extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int code;

  ExitRequest(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}
