package weir.engine.experiment.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.engine.bound.Bound;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.catalog.ResolvedPolicy;
import weir.model.document.LoadedScenario;
import weir.model.extension.Extension;
import weir.model.input.Hashes;
import weir.model.input.InputFile;
import weir.model.input.Limits;
import weir.model.input.Spelling;
import weir.model.scenario.ScenarioModel;
import weir.observer.ObserverProvider;
import weir.sim.BoundEffort;

/** Checks every policy under every combination, before anything runs, and lays out the work. */
public final class Planner {
  private static final int MOST_RUNS = 200_000;

  private final PolicyCatalog catalog;
  private final Request request;
  private final List<PolicySpec> policies;
  private final Variants scenarios;

  private final Map<Map<String, String>, Layout> layouts = new LinkedHashMap<>();
  private final List<Plan.Cell> cells = new ArrayList<>();
  private final Map<Plan.Batch, Integer> batches = new LinkedHashMap<>();
  private final Set<Extension<?>> entries = new LinkedHashSet<>();
  private final Set<String> parameters = new TreeSet<>();
  private final Map<String, Path> files = new TreeMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private record Layout(int index, Plan.Variant variant, boolean clusters) {}

  private Planner(PolicyCatalog catalog, Request request) {
    this.catalog = catalog;
    this.request = request;
    policies = request.policies().isEmpty() ? catalog.lineup() : request.policies();
    scenarios = Variants.varying(request.scenario());
  }

  /**
   * Plans an experiment.
   *
   * @throws BadInputException if any one of its runs could not start
   */
  public static Experiment plan(PolicyCatalog catalog, Request request)
      throws InterruptedException {
    return new Planner(catalog, request).plan();
  }

  private Experiment plan() throws InterruptedException {
    checkRequest();
    for (Map<String, String> combination : Variation.combinations(request.variations())) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      addCells(combination);
    }
    request.variations().forEach(variation -> checkUse(variation.path()));
    entries.addAll(catalog.registry().all(ObserverProvider.class));
    Plan plan =
        new Plan(
            request.scenario().name().replaceFirst(".*[/\\\\]", ""),
            request.scenario().json(),
            request.variations(),
            request.seeds(),
            request.bound(),
            request.delays(),
            layouts.values().stream().map(Layout::variant).toList(),
            List.copyOf(batches.keySet()),
            List.copyOf(cells));
    return new Experiment(plan, scenarios, files, List.copyOf(entries), List.copyOf(warnings));
  }

  private void checkRequest() {
    if (policies.isEmpty()) {
      throw new BadInputException(
          Code.MISSING, "policy", "No policy with a place in the line-up is loaded. Name some.");
    }
    if (request.seeds() < 1) {
      throw new BadInputException(
          Code.INVALID, "seeds", "There cannot be " + request.seeds() + " seeds: give 1 or more.");
    }
    double runs = (double) policies.size() * request.seeds();
    Set<String> paths = new HashSet<>();
    for (Variation variation : request.variations()) {
      runs *= variation.values().size();
      if (!paths.add(variation.path())) {
        throw new BadInputException(
            Code.CONFLICT,
            "vary",
            variation.path() + " is given twice. List all its values in one.");
      }
    }
    Limits.check(
        (long) runs, MOST_RUNS, "runs", "The experiment (policies, seeds and varied values)");
  }

  private void addCells(Map<String, String> combination) {
    Map<String, String> settings = new LinkedHashMap<>();
    Map<String, String> values = new LinkedHashMap<>();
    combination.forEach(
        (path, value) ->
            (Variation.policyKey(path).isEmpty() ? settings : values).put(path, value));
    Layout layout = layouts.computeIfAbsent(settings, this::layOut);
    Set<String> labels = new HashSet<>();
    for (PolicySpec policy : policies) {
      Contender contender = Contender.of(catalog, policy, values, layout.clusters);
      if (!labels.add(contender.label())) {
        throw new BadInputException(
            Code.CONFLICT,
            "policy",
            "Policy '%s' is named twice%s. Name it once."
                .formatted(
                    contender.label(), values.isEmpty() ? "" : ", once the varied values apply"));
      }
      entries.addAll(contender.resolved().extensions());
      addFiles(contender.resolved(), layout.variant);
      parameters.addAll(contender.resolved().parameterNames());
      int batch = batch(layout.index, contender.resolved().spec().toString());
      cells.add(new Plan.Cell(contender.label(), combination, contender.ignored(), batch));
    }
  }

  /**
   * A policy's files count among a variant's inputs, so they are recorded and shipped with them.
   */
  private void addFiles(ResolvedPolicy policy, Plan.Variant variant) {
    policy
        .files()
        .forEach(
            (key, file) -> {
              String input = Experiment.inputOf(policy.spec(), key);
              files.put(input, file);
              variant.inputs().computeIfAbsent(input, first -> Hashes.sha256(file));
            });
  }

  private Layout layOut(Map<String, String> settings) {
    LoadedScenario loaded = scenarios.load(settings);
    ScenarioModel scenario = loaded.scenario();
    if (scenario.seed() > Long.MAX_VALUE - (request.seeds() - 1)) {
      throw new BadInputException(
          Code.TOO_LARGE,
          "seed",
          "The seed " + scenario.seed() + " leaves no room to count up. Use a smaller one.");
    }
    warnings.addAll(loaded.warnings());
    entries.addAll(loaded.extensions());
    Map<String, String> hashes = new TreeMap<>();
    for (InputFile file : loaded.inputs()) {
      hashes.put(file.reference(), file.sha256());
      files.put(file.reference(), file.path());
    }
    int index = layouts.size();
    boolean bounded = request.bound() != BoundEffort.NONE;
    Optional<String> obstacle = bounded ? Bound.unsupported(scenario) : Optional.empty();
    obstacle.ifPresent(warnings::add);
    Plan.Variant variant =
        new Plan.Variant(
            settings,
            scenario.vms().size(),
            scenario.links().size(),
            scenario.seed(),
            scenario.slots(),
            scenario.warmup(),
            hashes,
            bounded && obstacle.isEmpty() ? batch(index, null) : null);
    return new Layout(index, variant, scenario.hasClusters());
  }

  private int batch(int variant, @Nullable String policy) {
    return batches.computeIfAbsent(new Plan.Batch(variant, policy), added -> batches.size());
  }

  /** A varied parameter needs one policy that has it. Those that lack it run as they are. */
  private void checkUse(String path) {
    String key = Variation.policyKey(path).orElse(null);
    if (key == null) {
      return;
    }
    if (!parameters.contains(key)) {
      throw new BadInputException(
          Code.UNKNOWN_NAME,
          "vary",
          "%s: none of the policies has a parameter '%s'. %s"
              .formatted(path, key, Spelling.suggest(key, parameters)));
    }
    cells.stream()
        .filter(cell -> cell.ignored().contains(path))
        .map(Plan.Cell::policy)
        .distinct()
        .reduce((some, next) -> some + ", " + next)
        .ifPresent(
            names ->
                warnings.add(
                    "Varying %s does not apply to %s, which %s no such parameter and the same figures for every value."
                        .formatted(path, names, names.contains(", ") ? "have" : "has")));
    policies.stream()
        .filter(policy -> policy.parameters().containsKey(key))
        .forEach(
            policy -> warnings.add("Varying " + path + " replaces the value in " + policy + "."));
  }
}
