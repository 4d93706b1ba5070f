package weir.engine.live;

import java.util.List;
import weir.engine.run.RunState;

/**
 * A live run between two slots: what a fork starts from, and what a checkpoint holds.
 *
 * @param opening as {@link LiveRun#opening}
 */
public record Moment(List<String> opening, LiveScenario course, RunState state) {}
