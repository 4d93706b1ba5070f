package weir.engine.checkpoint;

import weir.engine.live.Moment;

/**
 * What a checkpoint file holds.
 *
 * @param build a hash of the policy's code, which can change while its version stays; empty where
 *     that is not known
 */
public record Checkpoint(Moment moment, String build) {

  /** Whether a build is known to be other code than the saved one. */
  public boolean differsFrom(String otherBuild) {
    return !build.isEmpty() && !otherBuild.isEmpty() && !build.equals(otherBuild);
  }
}
