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
import weir.engine.catalog.PolicyCatalog;
import weir.engine.run.RunRecord;
import weir.engine.run.RunSettings;
import weir.engine.run.Runner;
import weir.model.document.LoadedScenario;
import weir.model.scenario.ScenarioModel;
import weir.shell.command.ScenarioOptions;
import weir.shell.command.Topic;
import weir.shell.report.RunReport;
import weir.shell.report.page.Page;
import weir.sim.RunFailure;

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
  private final PolicyCatalog catalog;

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
  public RunCommand(@Reference PolicyCatalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public Object run(Console console) throws InterruptedException {
    LoadedScenario loaded = scenario.load(console);
    if (report != null) {
      Page.requireRoom(report);
    }
    RunRecord result;
    try (SeriesFile rows = series == null ? null : new SeriesFile(series, loaded)) {
      RunSettings options = rows == null ? flags.options() : flags.options().withListener(rows);
      result = complete(loaded.scenario(), options, console).diagnosed();
    }
    Object shown = printer.print(result, console);
    if (report != null) {
      String command = console.commandLine();
      RunReport.of(result, command, List.of()).write(report);
      console.note("The report is in " + report);
    }
    return shown;
  }

  private RunRecord complete(ScenarioModel loaded, RunSettings options, Console console)
      throws InterruptedException {
    try (Runner run = Runner.start(catalog, loaded, flags.policy(), options);
        Progress progress = console.progress("Running")) {
      progress.following(() -> (double) run.slot() / (double) loaded.slots());
      try {
        return run.complete();
      } catch (RunFailure failure) {
        // A fallback that fails must not hide why it was in charge.
        HistoryView.faults(failure.untold(run.history())).forEach(console::warn);
        throw failure;
      }
    }
  }
}
