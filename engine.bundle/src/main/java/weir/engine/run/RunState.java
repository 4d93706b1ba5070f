package weir.engine.run;

import java.util.List;
import java.util.Map;
import weir.sim.HistoryEntry;

/**
 * All that a run needs, beside its timeline, to go on from a slot.
 *
 * @param options with the swaps that are still to come
 * @param observers what each has measured, by its name
 * @param history without the scenario's own events
 */
public record RunState(
    long slot,
    RunSettings options,
    PolicyState policy,
    Map<String, double[]> simulation,
    Map<String, double[]> metrics,
    Map<String, Map<String, double[]>> observers,
    List<HistoryEntry> history) {}
