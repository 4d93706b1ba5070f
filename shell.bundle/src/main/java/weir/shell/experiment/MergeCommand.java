package weir.shell.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import weir.sim.Weir;

/** Joins the folders of a sharded sweep. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "merge",
    topic = Topic.EXPERIMENTS,
    summary = "Join the folders of a sweep's shards",
    details =
        "The tables are byte for byte those of a sweep without --shard. Shards that are missing,"
            + " unfinished or of another experiment are named, and nothing is written then.",
    examples = "merge part1 part2 --out results")
public final class MergeCommand implements Command {
  private final Weir weir;

  @Parameters(
      paramLabel = "DIR",
      arity = "1..*",
      description = "The folders that compare --shard wrote.")
  private List<Path> shards = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the whole experiment.")
  private @Nullable Path out;

  @Activate
  public MergeCommand(@Reference Weir weir) {
    this.weir = weir;
  }

  @Override
  public Object run(Console console) {
    try {
      return new Conclusion(console).of(weir.merge(shards, Objects.requireNonNull(out)));
    } catch (BadInputException refused) {
      boolean unfinished = refused.code() == BadInputException.Code.MISSING;
      throw unfinished
          ? new BadInputException(refused.getMessage() + " --shard I/N --out DIR", refused)
          : refused;
    }
  }
}
