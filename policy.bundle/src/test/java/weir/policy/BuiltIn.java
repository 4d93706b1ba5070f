package weir.policy;

import java.util.List;
import org.junit.platform.commons.support.ReflectionSupport;
import weir.api.Network;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.WeirPolicy;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.run.RunRecord;
import weir.engine.run.RunSettings;
import weir.engine.run.Runner;
import weir.engine.sim.Simulation;
import weir.model.document.ScenarioDocument;
import weir.model.scenario.ScenarioModel;
import weir.sim.PolicyInfo;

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
    return CATALOG.policies().stream().map(PolicyInfo::name).toList();
  }

  public static Policy policy(String spec, Network network) {
    return CATALOG.create(PolicySpec.parse(spec), network, 1);
  }

  /** The built-in scenario with some settings, in which single quotes stand for double ones. */
  public static ScenarioModel paper(String... settings) {
    ScenarioDocument document = ScenarioDocument.open("paper");
    for (String setting : settings) {
      document = document.with(setting.replace('\'', '"'));
    }
    return document.load().scenario();
  }

  public static RunRecord run(ScenarioModel scenario, String spec) {
    return run(scenario, spec, RunSettings.DEFAULTS);
  }

  public static RunRecord run(ScenarioModel scenario, String spec, RunSettings options) {
    try (Runner run = Runner.start(CATALOG, scenario, PolicySpec.parse(spec), options)) {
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
