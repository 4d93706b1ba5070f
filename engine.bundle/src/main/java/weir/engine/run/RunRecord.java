package weir.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import weir.engine.metrics.Assessment;
import weir.engine.sim.Usage;
import weir.model.scenario.ScenarioModel;
import weir.sim.CurvePoint;
import weir.sim.Delays;
import weir.sim.HistoryEntry;
import weir.sim.NodeState;
import weir.sim.PolicyVersion;

/**
 * What a run has come to. All figures are finite, apart from those of {@link Delays} that cover no
 * service.
 *
 * @param scenario as it was run: with the slots done, and changes made by hand among its events
 * @param status the totals, and the policy in force at the end
 * @param means per slot after the warm-up; of all slots, for a live run that is still warming up
 * @param slotsPerSecond over the time spent on slots in this process
 * @param delays for each service; empty unless they were asked for
 * @param curve the whole run, thinned to at most 512 points
 * @param figures those of the observers that saw every slot, as {@code OBSERVER.NAME}
 * @param warnings sentences on observers whose figures are left out, and on plug-ins that could not
 *     be closed
 */
public record RunRecord(
    ScenarioModel scenario,
    RunTotals status,
    CurvePoint means,
    Assessment verdict,
    double slotsPerSecond,
    Usage usage,
    List<Delays> delays,
    List<NodeState> placement,
    List<CurvePoint> curve,
    List<HistoryEntry> history,
    SortedMap<String, Double> figures,
    List<String> warnings) {

  /** The policy in force at the end. */
  public String policy() {
    return status.policy();
  }

  /** The policies behind the means, in order. Each change counts, even to the same name. */
  public List<String> measuredPolicies() {
    List<HistoryEntry> turns = history.stream().filter(HistoryEntry::beginsTurn).toList();
    List<String> measured = new ArrayList<>();
    for (int turn = 0; turn < turns.size(); turn++) {
      long end = turn + 1 < turns.size() ? turns.get(turn + 1).slot() : slots();
      if (end > Math.max(turns.get(turn).slot(), warmup())) {
        measured.add(turns.get(turn).subject());
      }
    }
    return measured;
  }

  /** The code that has decided, in order of first use. */
  public List<PolicyVersion> versions() {
    return history.stream().flatMap(entry -> entry.versions().stream()).distinct().toList();
  }

  public long seed() {
    return scenario.seed();
  }

  /** The slots done. */
  public long slots() {
    return status.slot();
  }

  /** The slots that the means leave out. */
  public long warmup() {
    return means.from();
  }

  public double cost() {
    return means.cost();
  }

  public double backlog() {
    return means.backlog();
  }

  public double throughput() {
    return means.throughput();
  }

  /** The mean delay in slots, by Little's law; empty where nothing completes. */
  public OptionalDouble delay() {
    double delay = backlog() / throughput();
    return Double.isFinite(delay) ? OptionalDouble.of(delay) : OptionalDouble.empty();
  }

  public double arrived() {
    return status.arrived();
  }

  public double completed() {
    return status.completed();
  }

  public double queued() {
    return status.queued();
  }

  public boolean stable() {
    return verdict.stable();
  }

  /**
   * The same result with a verdict that knows the network's headroom. That takes a fraction of a
   * second.
   */
  public RunRecord diagnosed() throws InterruptedException {
    Assessment next = LoadCheck.refine(this);
    return new RunRecord(
        scenario,
        status,
        means,
        next,
        slotsPerSecond,
        usage,
        delays,
        placement,
        curve,
        history,
        figures,
        warnings);
  }
}
