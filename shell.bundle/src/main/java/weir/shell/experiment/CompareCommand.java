package weir.shell.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import weir.command.Command;
import weir.command.CommandFailure;
import weir.command.Console;
import weir.command.Progress;
import weir.command.WeirCommand;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.experiment.Sweep;
import weir.engine.experiment.folder.Manifest;
import weir.engine.experiment.folder.ResultsFolder;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.plan.Planner;
import weir.engine.experiment.plan.Shard;
import weir.engine.experiment.remote.RemoteFailure;
import weir.engine.experiment.result.MemoryStore;
import weir.engine.experiment.result.Store;
import weir.engine.experiment.summary.Comparison;
import weir.model.text.Numbers;
import weir.shell.command.Topic;

/** The main job: policies on the same seeds, for each combination of settings. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "compare",
    topic = Topic.EXPERIMENTS,
    summary = "Compare policies on the same traffic, over several seeds",
    details = {
      "Shows means with 95% intervals, paired differences and each policy's gap to the bound. A row"
          + " that is overloaded or has not settled says so, and cannot win.",
      "With --out, the same command goes on where it stopped, after Ctrl-C or a kill."
    },
    examples = {
      "compare paper",
      "compare paper dual learn-and-adapt --vary policy.epsilon=0.1,0.2 --seeds 10 --out results"
    })
public final class CompareCommand implements Command {
  private final PolicyCatalog catalog;

  @Mixin private DesignOptions design = new DesignOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Keep CSV, JSON, a report and all that is needed to repeat or resume it.")
  private @Nullable Path out;

  @Mixin private WorkOptions work = new WorkOptions();

  @Activate
  public CompareCommand(@Reference PolicyCatalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public Object run(Console console) throws InterruptedException, IOException {
    work.check(out != null);
    Experiment experiment;
    try (Progress ignored = console.progress("Checking the experiment")) {
      experiment = Planner.plan(catalog, design.request());
    }
    experiment.warnings().forEach(console::warn);
    if (out == null) {
      Store store = new MemoryStore(false);
      sweep(experiment, store, console);
      return new Conclusion(console).of(new Comparison(experiment.plan(), store));
    } else {
      return runInto(out, experiment, console);
    }
  }

  private Object runInto(Path path, Experiment experiment, Console console)
      throws InterruptedException, IOException {
    Shard shard = work.shard();
    String command = console.commandLine();
    Manifest manifest = Manifest.of(experiment.plan(), experiment.code(), command, shard);
    try (ResultsFolder folder =
        ResultsFolder.open(path, manifest, experiment.scenarioFile(), console::warn)) {
      Sweep sweep = sweep(experiment, folder, console);
      Conclusion conclusion = new Conclusion(console);
      if (shard == null || folder.stored().isComplete()) {
        return conclusion.of(folder);
      } else {
        return conclusion.ofShard(experiment.plan(), shard, sweep, path);
      }
    }
  }

  private Sweep sweep(Experiment experiment, Store store, Console console)
      throws InterruptedException, IOException {
    Shard shard = Objects.requireNonNullElse(work.shard(), Shard.WHOLE);
    Sweep sweep = new Sweep(experiment.plan(), shard, store, work.workers(catalog, experiment));
    if (sweep.done() > 0) {
      console.note(out + " already holds " + share(sweep) + ".");
    }
    try (Progress ignored = console.progress("Comparing").following(sweep::progress)) {
      sweep.run();
      return sweep;
    } catch (InterruptedException e) {
      console.note(whatIsKept(sweep));
      throw e;
    } catch (RemoteFailure e) {
      throw new CommandFailure("Spark failed: " + e.getMessage() + "\n" + whatIsKept(sweep), e);
    }
  }

  private String whatIsKept(Sweep sweep) {
    return out == null
        ? "Nothing is kept. With --out DIR, a sweep goes on where it stopped."
        : out + " holds " + share(sweep) + ". The same command goes on from there.";
  }

  private static String share(Sweep sweep) {
    return Numbers.count(sweep.done()) + " of " + Numbers.count(sweep.jobs(), "job");
  }
}
