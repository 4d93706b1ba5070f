package weir.shell.experiment;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import weir.command.CommandFailure;
import weir.command.Console;
import weir.engine.experiment.Sweep;
import weir.engine.experiment.folder.ResultsFolder;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.plan.Shard;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.summary.Comparison;
import weir.engine.experiment.summary.ComparisonJson;
import weir.model.text.Numbers;
import weir.shell.comparison.Answer;
import weir.shell.comparison.Caveats;
import weir.shell.comparison.ComparisonText;
import weir.shell.report.ExperimentReport;

/** How {@code compare} and {@code merge} end: the files, the result, and then the failures. */
record Conclusion(Console console) {
  private static final int MOST_LISTED = 10;

  /** Writes a complete folder's tables and report, and shows its results. */
  Object of(ResultsFolder folder) {
    Comparison comparison = folder.finish();
    try {
      ExperimentReport.write(comparison, folder.stored());
    } catch (OutOfMemoryError full) {
      // A policy that has filled the heap must still be named, and the finished runs shown.
      if (comparison.failures().isEmpty()) {
        throw full;
      }
      console.warn(
          "No memory is left for the report. Write it with: report " + folder.stored().folder());
    }
    console.note("The results are in " + folder.stored().folder());
    return of(comparison);
  }

  Object of(Comparison comparison) {
    JsonObject result = ComparisonJson.of(comparison);
    result.addProperty("answer", Answer.of(comparison));
    console.show(result, () -> ComparisonText.of(comparison));
    if (console.wantsJson()) {
      Caveats.warnings(comparison).forEach(console::warn);
    }
    failOn(comparison.plan(), comparison.failures());
    return result;
  }

  /** Says that a shard is done. It has too few of the runs for any table. */
  Object ofShard(Plan plan, Shard shard, Sweep sweep, Path folder) {
    JsonObject result = new JsonObject();
    result.addProperty("shard", shard.toString());
    result.addProperty("jobs", sweep.jobs());
    result.addProperty("allJobs", plan.jobs());
    result.add("failures", ComparisonJson.failures(plan, sweep.failures()));
    console.show(
        result,
        () ->
            "Shard %s is in %s: %s of %s. Join all %s folders with: merge FOLDER... --out DIR"
                .formatted(
                    shard, folder, sweep.jobs(), Numbers.count(plan.jobs(), "job"), shard.count()));
    failOn(plan, sweep.failures());
    return result;
  }

  private static void failOn(Plan plan, List<JobResult> failures) {
    if (failures.isEmpty()) {
      return;
    }
    StringBuilder message =
        new StringBuilder(
            failures.size() + " of " + Numbers.count(plan.jobs(), "job") + " failed:");
    for (JobResult failure : failures.subList(0, Math.min(MOST_LISTED, failures.size()))) {
      message
          .append("\n  ")
          .append(plan.describe(failure.job()))
          .append(": ")
          .append(failure.failure());
    }
    if (failures.size() > MOST_LISTED) {
      message.append("\n  and ").append(failures.size() - MOST_LISTED).append(" more");
    }
    throw new CommandFailure(message.toString());
  }
}
