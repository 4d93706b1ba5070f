package weir.engine.run;

import java.util.List;
import java.util.Optional;
import weir.sim.PolicyVersion;

/**
 * A run between two slots.
 *
 * @param slot the slots done
 * @param slots the slots that the scenario has
 * @param versions where the policy came from: its adapter first, if it has one
 * @param fault why the run cannot go on as it is, if so
 */
public record RunTotals(
    long slot,
    long slots,
    String policy,
    List<PolicyVersion> versions,
    double arrived,
    double completed,
    double queued,
    double totalCost,
    Optional<String> fault) {}
