package weir.engine.catalog;

import weir.engine.guard.PolicyFault;

/** A provider failed to say what its parameters are. The message is shown as it is. */
public final class BrokenPolicyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final PolicyFault fault;

  BrokenPolicyException(String policy, PolicyFault fault) {
    super(
        "Policy '" + policy + "' cannot be used: it " + fault.getMessage() + ".",
        null,
        false,
        false);
    this.fault = fault;
  }

  public PolicyFault fault() {
    return fault;
  }
}
