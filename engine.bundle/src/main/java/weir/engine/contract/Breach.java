package weir.engine.contract;

/** A policy failed a check. The message says where and how. */
final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Breach(String message) {
    super(message, null, false, false);
  }
}
