package weir.engine.sim;

/** A policy decided something that the model does not allow. The message says what. */
public final class IllegalDecisionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  IllegalDecisionException(String message) {
    super(message);
  }
}
