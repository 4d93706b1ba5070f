package weir.engine.checkpoint;

import java.util.List;
import weir.engine.live.Moment;

/**
 * What a checkpoint file holds.
 *
 * @param build a hash of the policy's code, which can change while its version stays; empty where
 *     that is not known
 * @param doubts why a run that was read may not go on as it would have, in sentences
 */
public record Checkpoint(Moment moment, String build, List<String> doubts) {

  /** Whether a build is known to be other code than the saved one. */
  public boolean differsFrom(String otherBuild) {
    return !build.isEmpty() && !otherBuild.isEmpty() && !build.equals(otherBuild);
  }
}
