package weir.shell.reproduce;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import weir.command.CommandFailure;
import weir.command.Console;
import weir.command.Progress;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.experiment.Sweep;
import weir.engine.experiment.folder.Manifest;
import weir.engine.experiment.folder.ResultsFolder;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.plan.Planner;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.summary.Comparison;
import weir.shell.report.ExperimentReport;

/**
 * Runs every study into its folder, under one progress bar. What a folder holds is not run again.
 */
record Laboratory(PolicyCatalog catalog, Dossier dossier, Console console, long slots, int seeds) {
  private record Trial(Study study, Experiment experiment, Manifest manifest) {
    /** A measure of the time that it takes. */
    double work() {
      Plan plan = experiment.plan();
      return IntStream.range(0, plan.jobs()).mapToDouble(plan::workOf).sum();
    }
  }

  /**
   * Measures all.
   *
   * @throws CommandFailure at the first study in which a run fails
   */
  Measurements measure() throws InterruptedException {
    List<Trial> trials = new ArrayList<>();
    for (Study study : Study.all()) {
      trials.add(prepare(study));
    }
    double allWork = trials.stream().mapToDouble(Trial::work).sum();
    Map<Study, Comparison> results = new LinkedHashMap<>();
    try (Progress progress = console.progress("Reproducing")) {
      double done = 0;
      for (Trial trial : trials) {
        double before = done;
        double share = trial.work() / allWork;
        results.put(
            trial.study,
            carryOut(trial, sweep -> progress.following(() -> before + share * sweep.progress())));
        done += share;
      }
    }
    return new Measurements(results);
  }

  private Trial prepare(Study study) throws InterruptedException {
    Experiment experiment = Planner.plan(catalog, study.request(slots, seeds));
    Manifest manifest =
        Manifest.of(experiment.plan(), experiment.code(), study.command(slots, seeds), null);
    dossier.requireSame(study, manifest);
    return new Trial(study, experiment, manifest);
  }

  private Comparison carryOut(Trial trial, Consumer<Sweep> follow) throws InterruptedException {
    Path path = dossier.folderOf(trial.study);
    try (ResultsFolder folder =
        ResultsFolder.open(path, trial.manifest, trial.experiment.scenarioFile(), console::warn)) {
      Sweep sweep = Sweep.local(catalog, trial.experiment, folder);
      follow.accept(sweep);
      sweep.run();
      Comparison comparison = ExperimentReport.finish(folder);
      if (!comparison.failures().isEmpty()) {
        JobResult first = comparison.failures().get(0);
        throw new CommandFailure(
            path + ": " + comparison.plan().describe(first.job()) + " failed: " + first.failure());
      }
      return comparison;
    }
  }
}
