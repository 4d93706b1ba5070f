package weir.engine.experiment.plan;

import java.util.List;
import weir.engine.catalog.PolicySpec;
import weir.model.document.ScenarioDocument;
import weir.sim.BoundEffort;

/**
 * An experiment as a user asks for it.
 *
 * @param policies empty for the catalog's line-up
 * @param seeds how many, counting up from the scenario's
 * @param delays whether to measure each service's percentiles of delay
 */
public record Request(
    ScenarioDocument scenario,
    List<PolicySpec> policies,
    List<Variation> variations,
    int seeds,
    BoundEffort bound,
    boolean delays) {}
