package weir.shell.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.engine.experiment.folder.Merge;
import weir.engine.experiment.folder.ResultsFolder;
import weir.shell.command.Topic;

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

  @Override
  public Object run(Console console) {
    try (ResultsFolder merged =
        new Merge(shards).into(Objects.requireNonNull(out), console::warn)) {
      return new Conclusion(console).of(merged);
    }
  }
}
