package weir.engine.experiment.remote;

/** A cluster did not finish its jobs. The message is shown as it is. */
public final class RemoteFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RemoteFailure(String message) {
    super(message);
  }

  public RemoteFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
