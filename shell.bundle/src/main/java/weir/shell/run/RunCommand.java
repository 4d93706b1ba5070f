package weir.shell.run;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import weir.command.Command;
import weir.command.Console;
import weir.command.Progress;
import weir.command.WeirCommand;
import weir.shell.command.NewCaveats;
import weir.shell.command.ScenarioOptions;
import weir.shell.command.Topic;
import weir.shell.report.ReportFile;
import weir.shell.report.RunReport;
import weir.sim.HistoryEntry;
import weir.sim.Run;
import weir.sim.RunBuilder;
import weir.sim.RunFailure;
import weir.sim.RunResult;
import weir.sim.Weir;

/** One whole run. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "run",
    topic = Topic.EXPERIMENTS,
    summary = "Run one policy on a scenario",
    details = "Prints the means per slot after the warm-up, and says whether the run has settled.",
    examples = {
      "run paper --policy learn-and-adapt:epsilon=0.05",
      "run paper --policy heuristic --swap 5000=dual --series out.csv",
      "run paper --set topology.mesh=12 --delays --utilisation"
    })
public final class RunCommand implements Command {
  private final Weir weir;

  @Mixin private final ScenarioOptions scenario = new ScenarioOptions();
  @Mixin private final RunFlags flags = new RunFlags();
  @Mixin private final ResultPrinter printer = new ResultPrinter();

  @Option(
      names = "--series",
      paramLabel = "FILE.csv",
      description = "Write each slot's cost, backlog, arrivals and completions.")
  private @Nullable Path series;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report with charts, as one file for a browser.")
  private @Nullable Path report;

  @Activate
  public RunCommand(@Reference Weir weir) {
    this.weir = weir;
  }

  @Override
  public Object run(Console console) {
    RunBuilder builder = flags.applyTo(weir.newRun(scenario.load(weir, console)));
    if (report != null) {
      ReportFile.requireRoom(report);
    }
    RunResult result =
        printer.show(complete(series == null ? builder : builder.series(series), console), console);
    if (report != null) {
      RunReport.of(result, console.commandLine(), List.of()).write(report);
      console.note("The report is in " + report);
    }
    return result;
  }

  private static RunResult complete(RunBuilder builder, Console console) {
    Run run = builder.open();
    NewCaveats caveats = new NewCaveats(run);
    try (run;
        Progress progress = console.progress("Running")) {
      double slots = (double) run.status().slots();
      progress.following(() -> (double) run.slot() / slots);
      try {
        RunResult result = run.complete();
        caveats.except(result.caveats());
        return result;
      } catch (RunFailure failure) {
        // A fallback that fails must not hide why it was in charge.
        caveats.except(run.caveats());
        failure.untold(run.history()).stream()
            .filter(HistoryEntry::isTrouble)
            .forEach(it -> console.warn(it.toString()));
        throw failure;
      }
    } finally {
      // A plug-in may fail as it is closed.
      caveats.warn(console);
    }
  }
}
