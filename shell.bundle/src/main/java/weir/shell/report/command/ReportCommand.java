package weir.shell.report.command;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.engine.experiment.folder.ResultsFolder;
import weir.engine.experiment.folder.StoredExperiment;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;
import weir.engine.run.RunRecord;
import weir.shell.command.Topic;
import weir.shell.live.replay.ReplayScript;
import weir.shell.report.ExperimentReport;
import weir.shell.report.RunReport;
import weir.shell.report.page.Page;

/** Writes the report of a live run, or that of a results folder anew. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "report",
    topic = Topic.EXPERIMENTS,
    summary = "Write a report on a live run or a results folder",
    details = {
      "A report is one HTML file with the answer, tables and charts. It needs no network.",
      "'compare --out DIR' writes one by itself, and 'run --report FILE.html' one on a whole run."
    },
    examples = {"report", "report outage.html --name second", "report results --out copy.html"})
public final class ReportCommand implements Command {
  private static final String OTHERWISE =
      " To report on a scenario, use 'run SCENARIO --report FILE.html' or 'compare SCENARIO --out DIR'.";

  private final LiveRuns runs;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE.html|DIR",
      description = "The file for a live run's report (default: report.html), or a results folder.")
  private @Nullable Path target;

  @Option(names = "--out", paramLabel = "FILE.html", description = "Where to write the report.")
  private @Nullable Path out;

  @Option(names = "--name", paramLabel = "RUN", description = "The live run (default: the latest).")
  private @Nullable String name;

  @Activate
  public ReportCommand(@Reference LiveRuns runs) {
    this.runs = runs;
  }

  @Override
  public Object run(Console console) throws InterruptedException {
    Path file =
        target != null && Files.isDirectory(target) ? writeForFolder(target) : writeForLiveRun();
    JsonObject result = new JsonObject();
    result.addProperty("report", file.toString());
    return console.show(result, () -> "The report is in " + file);
  }

  private Path writeForFolder(Path folder) {
    if (name != null) {
      throw new BadInputException(
          "--name picks a live run, but " + folder + " is a folder. Leave one out.");
    }
    StoredExperiment stored = StoredExperiment.read(folder);
    Path file = Objects.requireNonNullElse(out, folder.resolve(ResultsFolder.REPORT));
    Page.requireRoom(file);
    ExperimentReport.of(stored.comparison(), stored.manifest()).write(file);
    return file;
  }

  private Path writeForLiveRun() throws InterruptedException {
    if (target != null && (out != null || !Page.isHtml(target))) {
      String what =
          out == null ? "no results folder, and no name that ends in .html." : "no results folder.";
      throw new BadInputException(target + ": is " + what + OTHERWISE);
    }
    Path file =
        Objects.requireNonNullElse(
            out, Objects.requireNonNullElse(target, Path.of(ResultsFolder.REPORT)));
    Page.requireRoom(file);
    LiveRun live = pick();
    RunRecord result = live.run().result().diagnosed();
    ReplayScript replay = new ReplayScript(live, result.history(), result.slots());
    RunReport.of(result, replay.text(), replay.doubts()).write(file);
    return file;
  }

  private LiveRun pick() {
    try {
      return runs.pick(name);
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + (name == null ? OTHERWISE : ""));
    }
  }
}
