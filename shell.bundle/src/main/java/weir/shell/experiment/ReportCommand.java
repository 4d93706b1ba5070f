package weir.shell.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
import weir.shell.command.Topic;
import weir.shell.live.SharedRuns;
import weir.shell.live.replay.ReplayScript;
import weir.shell.report.ExperimentReport;
import weir.shell.report.ReportFile;
import weir.shell.report.RunReport;
import weir.sim.Comparison;
import weir.sim.HistoryEntry;
import weir.sim.Run;
import weir.sim.RunResult;
import weir.sim.Weir;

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

  private final Weir weir;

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
  public ReportCommand(@Reference Weir weir) {
    this.weir = weir;
  }

  @Override
  public Object run(Console console) {
    Path file =
        target != null && Files.isDirectory(target) ? writeForFolder(target) : writeForLiveRun();
    return console.show(Map.of("report", file), () -> "The report is in " + file);
  }

  private Path writeForFolder(Path folder) {
    if (name != null) {
      throw new BadInputException(
          "--name picks a live run, but " + folder + " is a folder. Leave one out.");
    }
    Comparison comparison = weir.results(folder);
    Path file = Objects.requireNonNullElse(out, folder.resolve(ReportFile.NAME));
    ReportFile.requireRoom(file);
    ExperimentReport.of(comparison).write(file);
    return file;
  }

  private Path writeForLiveRun() {
    if (target != null && (out != null || !ReportFile.isHtml(target))) {
      String what =
          out == null ? "no results folder, and no name that ends in .html." : "no results folder.";
      throw new BadInputException(target + ": is " + what + OTHERWISE);
    }
    Path file =
        Objects.requireNonNullElse(
            out, Objects.requireNonNullElse(target, Path.of(ReportFile.NAME)));
    ReportFile.requireRoom(file);
    Run run = pick();
    RunResult result = run.result();
    if (result.history().stream().anyMatch(HistoryEntry::byCaller)) {
      RunReport.of(result, "Run the program that decided.", List.of()).write(file);
      return file;
    }
    ReplayScript replay = new ReplayScript(run, result.history(), result.status().slot());
    RunReport.of(result, replay.text(), replay.doubts()).write(file);
    return file;
  }

  private Run pick() {
    try {
      return SharedRuns.pick(weir, name);
    } catch (BadInputException e) {
      throw new BadInputException(e.getMessage() + (name == null ? OTHERWISE : ""));
    }
  }
}
