package weir.engine.service;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.checkpoint.Checkpoints;
import weir.engine.contract.Check;
import weir.engine.contract.Contract;
import weir.engine.experiment.code.Code;
import weir.engine.experiment.folder.Merge;
import weir.engine.experiment.folder.ResultsFolder;
import weir.engine.experiment.folder.StoredExperiment;
import weir.engine.live.Cancellation;
import weir.engine.live.LiveRuns;
import weir.engine.live.RunSetup;
import weir.engine.scenario.ScenarioSource;
import weir.model.document.ScenarioDocument;
import weir.model.input.Json;
import weir.model.input.JsonAt;
import weir.sim.BoundResult;
import weir.sim.Catalog;
import weir.sim.Comparison;
import weir.sim.ComparisonBuilder;
import weir.sim.Run;
import weir.sim.RunBuilder;
import weir.sim.Scenario;
import weir.sim.Verification;
import weir.sim.Verification.CheckResult;
import weir.sim.Weir;

/**
 * Weir in a framework. It is immediate, since a delayed component would lose its runs between two
 * users.
 */
@Component(service = Weir.class, immediate = true)
public sealed class WeirService implements Weir permits StandaloneWeir {
  private final PolicyCatalog catalog;
  private final LiveRuns runs;

  @Activate
  public WeirService(@Reference PolicyCatalog catalog) {
    this.catalog = catalog;
    runs = new LiveRuns(catalog);
  }

  @Override
  public String version() {
    return Code.release();
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public Scenario scenario(String nameOrFile) {
    return new ScenarioSource(ScenarioDocument.open(nameOrFile, catalog.registry()));
  }

  @Override
  public Scenario scenario(String name, String json, Path folder) {
    JsonAt root = JsonAt.root(name, Json.parse(name, json));
    if (!(root.element() instanceof JsonObject object)) {
      throw root.expected("a scenario, which is an object in { }");
    }
    return new ScenarioSource(
        ScenarioDocument.of(name, object, folder.toAbsolutePath())
            .withExtensions(catalog.registry()));
  }

  @Override
  public RunBuilder newRun(Scenario scenario) {
    return new RunSetup(runs, ScenarioSource.of(scenario));
  }

  @Override
  public Run restore(Path checkpoint) {
    return runs.resume(
        checkpoint.toString(), Checkpoints.read(checkpoint, catalog.registry()), null);
  }

  @Override
  public Run restore(Path checkpoint, String policy) {
    return runs.resume(
        checkpoint.toString(), Checkpoints.read(checkpoint, catalog.registry()), policy);
  }

  @Override
  public List<Run> runs() {
    return runs.shared();
  }

  @Override
  public ComparisonBuilder newComparison(Scenario scenario) {
    runs.requireOpen();
    return new ComparisonSetup(catalog, ScenarioSource.of(scenario).document());
  }

  @Override
  public Comparison results(Path folder) {
    return StoredExperiment.read(folder).comparison();
  }

  @Override
  public Comparison merge(List<Path> shards, Path out) {
    List<String> warnings = new ArrayList<>();
    try (ResultsFolder merged = new Merge(shards).into(out, warnings::add)) {
      merged.finish();
      return merged.stored().comparison(warnings);
    }
  }

  @Override
  public BoundResult bound(Scenario scenario, DoubleConsumer progress) {
    return Cancellation.of(() -> BoundSearch.of(ScenarioSource.of(scenario).loaded(), progress));
  }

  @Override
  public Verification verify(String policy, Duration timeLimit, Consumer<CheckResult> listener) {
    PolicySpec spec = PolicySpec.parse(policy);
    Contract contract = new Contract(catalog, spec, RunSetup.checked(timeLimit));
    List<CheckResult> results = new ArrayList<>();
    for (Check check : Check.values()) {
      Optional<String> breach = Cancellation.of(() -> contract.breachOf(check));
      CheckResult result = new CheckResult(check.title(), breach.isEmpty(), breach);
      results.add(result);
      listener.accept(result);
    }
    return new Verification(spec.toString(), List.copyOf(results));
  }

  @Override
  public void close() {}

  @Deactivate
  void closeRuns() {
    runs.closeAll();
  }
}
