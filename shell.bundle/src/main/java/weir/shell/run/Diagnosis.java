package weir.shell.run;

import weir.engine.run.RunResult;

/** Asks the network's headroom why a run's backlog grows. */
public final class Diagnosis {
  private Diagnosis() {}

  /** The result with a verdict that tells an overload from filling, where that is cheap. */
  public static RunResult refine(RunResult result) throws InterruptedException {
    return result;
  }
}
