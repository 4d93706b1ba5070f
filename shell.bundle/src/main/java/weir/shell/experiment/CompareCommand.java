package weir.shell.experiment;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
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
import weir.model.text.Numbers;
import weir.shell.command.Topic;
import weir.sim.Comparison;
import weir.sim.ComparisonBuilder;
import weir.sim.RunFailure;
import weir.sim.Sweep;
import weir.sim.Weir;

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
  private final Weir weir;

  @Mixin private DesignOptions design = new DesignOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Keep CSV, JSON, a report and all that is needed to repeat or resume it.")
  private @Nullable Path out;

  @Mixin private WorkOptions work = new WorkOptions();

  @Activate
  public CompareCommand(@Reference Weir weir) {
    this.weir = weir;
  }

  @Override
  public Object run(Console console) {
    ComparisonBuilder builder = work.applyTo(design.comparison(weir));
    if (out != null) {
      builder.out(out, console.commandLine());
    }
    Sweep sweep = console.during("Checking the experiment", builder::prepare);
    Conclusion conclusion = new Conclusion(console);
    conclusion.warn(sweep.warnings());
    if (sweep.done() > 0) {
      console.note(out + " already holds " + share(sweep) + ".");
    }
    Optional<Comparison> comparison;
    try (Progress unused = console.progress("Comparing").following(sweep::progress)) {
      comparison = work.run(sweep);
    } catch (CancellationException ctrlC) {
      Thread.interrupted();
      console.note(whatIsKept(sweep));
      throw ctrlC;
    } catch (RunFailure spark) {
      throw new CommandFailure(spark.getMessage() + "\n" + whatIsKept(sweep), spark);
    } finally {
      conclusion.warn(sweep.warnings());
    }
    return comparison.isPresent()
        ? conclusion.of(comparison.get())
        : conclusion.ofShard(work.shard(), sweep, String.valueOf(out));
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
