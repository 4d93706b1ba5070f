package weir.shell.experiment;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import weir.command.CommandFailure;
import weir.command.Console;
import weir.model.text.JsonFields;
import weir.model.text.Numbers;
import weir.shell.report.ComparisonText;
import weir.shell.report.ExperimentReport;
import weir.shell.report.ReportFile;
import weir.sim.Caveat;
import weir.sim.Comparison;
import weir.sim.Sweep;

/** How {@code compare} and {@code merge} end: the report, the result, and then the failures. */
final class Conclusion {
  private static final int MOST_LISTED = 10;

  private final Console console;
  private final Set<String> told = new HashSet<>();

  Conclusion(Console console) {
    this.console = console;
  }

  /** Tells each warning about the input once. */
  void warn(List<String> warnings) {
    warnings.stream().filter(told::add).map(ComparisonText::withFlags).forEach(console::warn);
  }

  Comparison of(Comparison comparison) {
    warn(Caveat.texts(comparison.caveats(), Caveat.Kind.INPUT));
    comparison.provenance().ifPresent(made -> report(comparison, made.folder()));
    console.show(comparison, () -> ComparisonText.of(comparison));
    if (console.wantsJson()) {
      warn(
          comparison.caveats().stream()
              .filter(it -> it.kind().isWarning())
              .map(Caveat::text)
              .toList());
    }
    failOn(comparison.failures(), comparison.jobs());
    return comparison;
  }

  private void report(Comparison comparison, Path folder) {
    try {
      ExperimentReport.of(comparison).write(folder.resolve(ReportFile.NAME));
    } catch (OutOfMemoryError full) {
      // A policy that has filled the heap must still be named, and the finished runs shown.
      if (comparison.failures().isEmpty()) {
        throw full;
      }
      console.warn("No memory is left for the report. Write it with: report " + folder);
    }
    console.note("The results are in " + folder);
  }

  /** Says that a shard is done. It has too few of the runs for any table. */
  JsonFields ofShard(String shard, Sweep sweep, String folder) {
    JsonFields result =
        new JsonFields()
            .put("shard", shard)
            .put("jobs", sweep.jobs())
            .put("allJobs", sweep.allJobs())
            .put("failures", sweep.failures());
    console.show(
        result,
        () ->
            "Shard %s is in %s: %s of %s. Join all %s folders with: merge FOLDER... --out DIR"
                .formatted(
                    shard,
                    folder,
                    sweep.jobs(),
                    Numbers.count(sweep.allJobs(), "job"),
                    shard.replaceFirst(".*/", "")));
    failOn(sweep.failures(), sweep.allJobs());
    return result;
  }

  private static void failOn(List<Comparison.Failure> failures, int jobs) {
    if (failures.isEmpty()) {
      return;
    }
    StringJoiner message =
        new StringJoiner("\n  ")
            .add(failures.size() + " of " + Numbers.count(jobs, "job") + " failed:");
    failures.stream().limit(MOST_LISTED).forEach(it -> message.add(it.job() + ": " + it.message()));
    if (failures.size() > MOST_LISTED) {
      message.add("and " + (failures.size() - MOST_LISTED) + " more");
    }
    throw new CommandFailure(message.toString());
  }
}
