package weir.shell.live.show;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.Console;
import weir.command.Terminal;
import weir.command.WeirCommand;
import weir.shell.command.Topic;
import weir.shell.live.LiveCommand;
import weir.shell.run.RunFlags;
import weir.shell.text.Letters;
import weir.sim.Run;
import weir.sim.Weir;

/** Charts a live run in the terminal. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "watch",
    topic = Topic.LIVE,
    summary = "Draw a live run's cost and backlog",
    details = {
      "On a terminal it follows a playing run until a key is pressed. Piped, it prints the chart once. Swaps and events are marked."
    },
    examples = {"watch", "watch --last 5000 --for 10"})
public final class WatchCommand extends LiveCommand {
  private static final Duration FRAME = Duration.ofMillis(150);
  private static final String ERASE_LINE = "\033[K";
  private static final String ERASE_BELOW = "\033[J";
  private static final String NO_WRAP = "\033[?7l";
  private static final String WRAP = "\033[?7h";

  @Option(names = "--last", paramLabel = "N", description = "Only the last N slots.")
  private long last = Long.MAX_VALUE;

  @Option(names = "--for", paramLabel = "SECONDS", description = "Follow a playing run this long.")
  private @Nullable String time;

  @Activate
  public WatchCommand(@Reference Weir weir) {
    super(weir);
  }

  @Override
  protected Object run(Run run, Console console) throws InterruptedException {
    if (last < 1) {
      throw new BadInputException(
          "--last cannot be " + last + ": give a number of slots, 1 or more.");
    }
    boolean drawing = console.terminal().isPresent() && !console.wantsJson();
    long patience =
        time != null ? RunFlags.duration("--for", time).toNanos() : drawing ? Long.MAX_VALUE : 0;
    long start = System.nanoTime();
    BooleanSupplier following =
        () -> run.status().pace().isPresent() && System.nanoTime() - start < patience;
    if (drawing) {
      follow(run, following, console);
    } else {
      while (following.getAsBoolean()) {
        Thread.sleep(FRAME.toMillis());
      }
    }
    Picture picture = Picture.of(run, last);
    return console.show(picture, () -> String.join("\n", picture.lines(console)));
  }

  /** Leaves the cursor above each frame, so that messages from the background push it down. */
  private void follow(Run run, BooleanSupplier following, Console console) {
    Terminal terminal = console.terminal().orElseThrow();
    try {
      while (following.getAsBoolean()) {
        List<String> lines = new ArrayList<>(Picture.of(run, last).lines(console));
        lines.add("Press any key to stop watching; the run plays on.");
        String frame =
            Letters.printable(String.join("\n", lines)).replace("\n", ERASE_LINE + "\n")
                + ERASE_BELOW;
        terminal.draw(NO_WRAP + frame + "\r\033[" + (lines.size() - 1) + "A" + WRAP);
        if (terminal.awaitKey(FRAME)) {
          return;
        }
      }
    } catch (InterruptedException | CancellationException ctrlC) {
      // It is one more way to stop watching.
      Thread.interrupted();
    } finally {
      terminal.draw("\r" + ERASE_BELOW);
    }
  }
}
