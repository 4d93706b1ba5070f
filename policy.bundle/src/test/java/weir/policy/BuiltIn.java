package weir.policy;

import java.util.List;
import org.junit.platform.commons.support.ReflectionSupport;
import weir.api.Network;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.WeirPolicy;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicyEntry;
import weir.engine.catalog.PolicySpec;
import weir.engine.run.Run;
import weir.engine.run.RunOptions;
import weir.engine.run.RunResult;
import weir.engine.sim.Simulation;
import weir.model.document.ScenarioDocument;
import weir.model.scenario.Scenario;

/**
 * All policies of this bundle. They are looked up, so that a new one cannot be left out of a test.
 */
public final class BuiltIn {
  public static final PolicyCatalog CATALOG = catalog();

  private BuiltIn() {}

  public static PolicyCatalog catalog() {
    PolicyCatalog catalog = new PolicyCatalog();
    ReflectionSupport.findAllClassesInPackage(
            "weir.policy",
            type -> type.isAnnotationPresent(WeirPolicy.class) && !type.isMemberClass(),
            name -> true)
        .forEach(type -> catalog.add((PolicyProvider) ReflectionSupport.newInstance(type)));
    return catalog;
  }

  public static List<String> names() {
    return CATALOG.entries().stream().map(PolicyEntry::name).toList();
  }

  public static Policy policy(String spec, Network network) {
    return CATALOG.create(PolicySpec.parse(spec), network, 1);
  }

  /** The built-in scenario with some settings, in which single quotes stand for double ones. */
  public static Scenario paper(String... settings) {
    ScenarioDocument document = ScenarioDocument.open("paper");
    for (String setting : settings) {
      document = document.with(setting.replace('\'', '"'));
    }
    return document.load().scenario();
  }

  public static RunResult run(Scenario scenario, String spec) {
    return run(scenario, spec, RunOptions.DEFAULTS);
  }

  public static RunResult run(Scenario scenario, String spec, RunOptions options) {
    try (Run run = Run.start(CATALOG, scenario, PolicySpec.parse(spec), options)) {
      return run.complete();
    } catch (InterruptedException interrupt) {
      throw new AssertionError(interrupt);
    }
  }

  public static void advance(Simulation simulation, Policy policy, int slots) {
    for (int slot = 0; slot < slots; slot++) {
      simulation.decide(policy);
      simulation.commit();
    }
  }
}
