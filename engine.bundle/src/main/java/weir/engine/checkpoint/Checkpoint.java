package weir.engine.checkpoint;

import java.util.List;
import weir.engine.run.RunState;
import weir.engine.scenario.ScenarioSource;
import weir.engine.timeline.LiveScenario;

/**
 * A run between two slots: what a checkpoint holds, and what a fork starts from.
 *
 * @param build a hash of the policy's code, which can change while its version stays; empty where
 *     that is not known
 * @param doubts why a run that was read may not go on as it would have, in sentences
 */
public record Checkpoint(
    ScenarioSource origin,
    LiveScenario scenario,
    RunState state,
    String build,
    List<String> doubts) {

  /** Whether a build is known to be other code than the saved one. */
  public boolean differsFrom(String otherBuild) {
    return !build.isEmpty() && !otherBuild.isEmpty() && !build.equals(otherBuild);
  }
}
