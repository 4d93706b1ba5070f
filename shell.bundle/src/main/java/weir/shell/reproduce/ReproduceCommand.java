package weir.shell.reproduce;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.experiment.Sweep;
import weir.engine.experiment.code.Code;
import weir.engine.experiment.folder.Manifest;
import weir.engine.experiment.folder.ResultsFolder;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.plan.Planner;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.summary.Comparison;
import weir.model.input.BadInputException;
import weir.shell.command.Command;
import weir.shell.command.CommandFailure;
import weir.shell.command.Console;
import weir.shell.command.JsonOption;
import weir.shell.command.Topic;
import weir.shell.command.WeirCommand;
import weir.shell.report.ExperimentReport;
import weir.shell.text.Progress;

/** Runs the paper's experiments, and sets its claims beside the results. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "reproduce",
    topic = Topic.EXPERIMENTS,
    summary = "Redraws the paper's figures, and checks its claims",
    details = {
      "Writes a report with the six numerical figures and one against the period, their data as CSV"
          + " and JSON, and a results folder for each experiment.",
      "It takes a minute or two. After Ctrl-C, the same command goes on where it stopped."
    },
    examples = {"reproduce", "reproduce --seeds 20 --out twenty-seeds"})
public final class ReproduceCommand implements Command {
  private static final long MOST_SLOTS = 100_000_000;

  private final PolicyCatalog catalog;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: reproduction).")
  private Path out = Path.of("reproduction");

  @Option(names = "--seeds", paramLabel = "N", description = "Seeds for each point (default: 5).")
  private int seeds = 5;

  @Option(
      names = "--slots",
      paramLabel = "N",
      description = "Slots of each run, and three times as many against epsilon (default: 20000).")
  private long slots = 20_000;

  @Mixin private final JsonOption json = new JsonOption();

  @Activate
  public ReproduceCommand(@Reference PolicyCatalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public void run(Console console) throws InterruptedException {
    if (slots < 1 || slots > MOST_SLOTS) {
      throw new BadInputException("--slots cannot be " + slots + ": give 1 to " + MOST_SLOTS + ".");
    }
    Dossier dossier = new Dossier(out);
    dossier.requireRoom();
    Measurements measured;
    try {
      measured = measure(dossier, console);
    } catch (InterruptedException e) {
      console.note(out + " holds what is done. The same command goes on from there.");
      throw e;
    }
    Verdicts verdicts = new Verdicts(Claims.judge(measured), measured.unsettled());
    dossier.write(verdicts, PaperFigures.of(measured), slots, seeds);
    json.print(console, verdicts::json, verdicts::text);
    console.note("The figures are in " + dossier.report());
  }

  private Measurements measure(Dossier dossier, Console console) throws InterruptedException {
    Map<Study, Experiment> experiments = new LinkedHashMap<>();
    for (Study study : Study.all()) {
      experiments.put(study, Planner.plan(catalog, study.request(slots, seeds)));
    }
    double allWork = experiments.values().stream().mapToDouble(it -> work(it.plan())).sum();
    Map<Study, Comparison> results = new LinkedHashMap<>();
    try (Progress progress = console.progress("Reproducing")) {
      double done = 0;
      for (Map.Entry<Study, Experiment> next : experiments.entrySet()) {
        double before = done;
        double share = work(next.getValue().plan()) / allWork;
        Consumer<Sweep> follow =
            sweep -> progress.following(() -> before + share * sweep.progress());
        results.put(
            next.getKey(), carryOut(next.getKey(), next.getValue(), dossier, follow, console));
        done += share;
      }
    }
    return new Measurements(results);
  }

  private Comparison carryOut(
      Study study, Experiment experiment, Dossier dossier, Consumer<Sweep> follow, Console console)
      throws InterruptedException {
    Path path = dossier.folderOf(study);
    Manifest manifest =
        Manifest.of(
            experiment.plan(), new Code(experiment.policies()), study.command(slots, seeds), null);
    try (ResultsFolder folder =
        ResultsFolder.open(path, manifest, experiment.scenarioFile(), console::warn)) {
      Sweep sweep = Sweep.local(catalog, experiment, folder);
      follow.accept(sweep);
      sweep.run();
      Comparison comparison = ExperimentReport.finish(folder);
      if (!comparison.failures().isEmpty()) {
        JobResult first = comparison.failures().get(0);
        throw new CommandFailure(
            path + ": " + experiment.plan().describe(first.job()) + " failed: " + first.failure());
      }
      return comparison;
    }
  }

  /** A measure of the time that a plan takes. */
  private static double work(Plan plan) {
    return plan.batches().stream()
        .map(batch -> plan.variants().get(batch.variant()))
        .mapToDouble(variant -> (double) variant.slots() * variant.vms())
        .sum();
  }
}
