package weir.reproduce;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import weir.api.BadInputException;
import weir.command.CommandFailure;
import weir.command.Console;
import weir.command.Progress;
import weir.report.Reports;
import weir.sim.Comparison;
import weir.sim.Sweep;
import weir.sim.Weir;

/**
 * Runs every study into its folder, under one progress bar. What a folder holds is not run again.
 */
record StudyRunner(Weir weir, Reports reports, OutputFolder output, long slots, int seeds) {
  /**
   * Measures all.
   *
   * @throws CommandFailure at the first study in which a run fails
   */
  Measurements measure(Console console) {
    Map<Study, Sweep> sweeps = new LinkedHashMap<>();
    Study.all().forEach(study -> sweeps.put(study, prepare(study)));
    double allWork = sweeps.values().stream().mapToDouble(Sweep::work).sum();
    Map<Study, Comparison> results = new LinkedHashMap<>();
    try (Progress progress = console.progress("Reproducing")) {
      progress.following(
          () ->
              sweeps.values().stream().mapToDouble(it -> it.work() * it.progress()).sum()
                  / allWork);
      sweeps.forEach(
          (study, sweep) -> {
            results.put(study, carryOut(sweep, output.folderOf(study)));
            sweep.warnings().forEach(console::warn);
          });
    }
    return new Measurements(results);
  }

  private Sweep prepare(Study study) {
    try {
      return study
          .comparison(weir, slots, seeds)
          .out(output.folderOf(study), study.command(slots, seeds))
          .prepare();
    } catch (BadInputException refused) {
      if (refused.code() != BadInputException.Code.CONFLICT) {
        throw refused;
      }
      throw new BadInputException(
          output.folder()
              + ": holds a reproduction with other --slots, --seeds or code. Give another --out, or delete that folder.\n"
              + refused.getMessage(),
          refused);
    }
  }

  private Comparison carryOut(Sweep sweep, Path folder) {
    Comparison comparison = sweep.run().orElseThrow();
    reports.of(comparison).write(folder.resolve(OutputFolder.REPORT));
    if (!comparison.failures().isEmpty()) {
      Comparison.Failure failure = comparison.failures().get(0);
      throw new CommandFailure(folder + ": " + failure.job() + " failed: " + failure.message());
    }
    return comparison;
  }
}
