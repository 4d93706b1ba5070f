package weir.sim;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import weir.api.JsonResult;
import weir.model.text.JsonFields;

/**
 * A run between two slots. The amounts are totals since slot 0.
 *
 * @param slot the slots done
 * @param slots the slots that the scenario has
 * @param pace the slots a second that it was asked to play at, which may be infinite; empty at rest
 * @param versions where the policy came from: its adapter first, if it has one
 * @param queued what is queued or in flight: the backlog
 * @param fault why the run cannot go on as it is, if so
 * @param fallback the last time that the fallback took over
 */
public record RunStatus(
    String name,
    String scenario,
    State state,
    long slot,
    long slots,
    OptionalDouble pace,
    String policy,
    List<PolicyVersion> versions,
    double arrived,
    double completed,
    double queued,
    double totalCost,
    Optional<String> fault,
    Optional<HistoryEntry> fallback)
    implements JsonResult {
  /** What a run is doing. */
  public enum State {
    PAUSED,
    PLAYING,
    ENDED,
    FAILED
  }

  @Override
  public String toJson() {
    return new JsonFields()
        .put("name", name)
        .put("slot", slot)
        .put("scenario", scenario)
        .put("state", state)
        .put("playing", state == State.PLAYING)
        .put("slots", slots)
        .put("policy", policy)
        .put("arrived", arrived)
        .put("completed", completed)
        .put("queued", queued)
        .put("totalCost", totalCost)
        .putAny("fault", fault)
        .putAny("fallback", fallback.map(HistoryEntry::subject))
        .put("versions", versions)
        .toJson();
  }
}
