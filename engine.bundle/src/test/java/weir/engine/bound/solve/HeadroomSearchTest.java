package weir.engine.bound.solve;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import weir.engine.bound.flow.Budget;
import weir.engine.bound.flow.FlowGraph;
import weir.engine.bound.supply.Window;
import weir.model.document.ScenarioDocument;
import weir.model.scenario.ScenarioModel;

class HeadroomSearchTest {
  @Property(tries = 8, seed = "1")
  void theLinearProgramAndTheSearchAgree(@ForAll @IntRange(max = 1000) int seed) throws Exception {
    ScenarioModel scenario =
        ScenarioDocument.open("paper")
            .with("topology={\"random\":8,\"degree\":3,\"seed\":" + seed + "}")
            .with("links.capacity={\"uniform\":[1,12]}")
            .with("services.0.chain=[{\"vnf\":\"f1\",\"work\":2,\"scale\":0.3},\"f2\",\"f3\"]")
            .with("services.0.egress=\"0\"")
            .with("seed=" + seed)
            .load()
            .scenario();
    FlowGraph graph = new FlowGraph(new Window(scenario));
    HeadroomSearch byProgram = new HeadroomSearch(graph, HeadroomSearch.widePaths(graph));
    HeadroomSearch byShifts = new HeadroomSearch(graph, HeadroomSearch.widePaths(graph));

    byProgram.close();
    byShifts.narrow(new Budget(1e8, 1e-4, share -> {}), bracket -> false);

    double exact = byProgram.bracket().high();
    assertThat(byProgram.bracket().distance()).isLessThan(Budget.EXACT);
    assertThat(byShifts.bracket().low()).isBetween(exact * (1 - 1e-4), exact * (1 + 1e-9));
    assertThat(byShifts.bracket().high()).isBetween(exact * (1 - 1e-9), exact * (1 + 1e-4));
  }
}
