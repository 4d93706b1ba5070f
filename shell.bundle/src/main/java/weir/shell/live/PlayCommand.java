package weir.shell.live;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.CommandFailure;
import weir.command.Console;
import weir.command.Progress;
import weir.command.WeirCommand;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;
import weir.engine.live.PlayListener;
import weir.engine.run.RunTotals;
import weir.shell.command.Topic;
import weir.shell.run.HistoryView;
import weir.sim.HistoryEntry;

/** Plays a live run. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "play",
    topic = Topic.LIVE,
    summary = "Play a live run in the background",
    details = {
      "It plays until 'pause', a fault or the scenario's last slot. Other commands work meanwhile, between two slots."
    },
    examples = {"play --pace 200", "play --wait"})
public final class PlayCommand extends LiveCommand {
  @Option(
      names = "--pace",
      paramLabel = "N",
      description = "Slots per second (default: as many as it can, or after a fault as before).")
  private @Nullable Double pace;

  @Option(names = "--wait", description = "Return only at the end, and fail if the policy does.")
  private boolean wait;

  @Activate
  public PlayCommand(@Reference LiveRuns runs) {
    super(runs);
  }

  @Override
  protected Object run(LiveRun live, Console console) throws InterruptedException {
    if (pace != null && !(pace > 0)) {
      throw new BadInputException("--pace cannot be " + pace + ": give slots per second, above 0.");
    }
    if (live.run().status().fault().isPresent()) {
      // If the fault is still there, this command fails, and a script with it.
      Stepping.take(live, 1, console);
    }
    RunTotals status = live.run().status();
    if (status.slot() >= status.slots()) {
      console.note(Advice.atTheEnd(live, status.slot()));
    } else if (wait) {
      playToTheEnd(live, status.slots(), console);
    } else {
      play(live, console, failure -> console.announceFailure(Advice.afterFault(live, failure)));
    }
    return printBriefly(live, console);
  }

  private void play(LiveRun live, Console console, Consumer<RuntimeException> onFailure)
      throws InterruptedException {
    // Once it rests, an earlier player has kept its pace if it is going to.
    live.pause();
    double chosen = Objects.requireNonNullElse(pace, live.takePace());
    live.play(
        chosen, new Announcer(live, console, onFailure.andThen(failure -> live.keepPace(chosen))));
  }

  private void playToTheEnd(LiveRun live, long end, Console console) throws InterruptedException {
    AtomicReference<@Nullable RuntimeException> failed = new AtomicReference<>();
    play(live, console, failed::set);
    try (Progress progress = console.progress("Playing")) {
      progress.following(() -> (double) live.run().slot() / (double) end);
      live.awaitRest();
    } finally {
      live.pause();
    }
    RuntimeException failure = failed.get();
    if (failure != null) {
      throw new CommandFailure(Advice.afterFault(live, failure), failure);
    }
  }

  private record Announcer(LiveRun live, Console console, Consumer<RuntimeException> onFailure)
      implements PlayListener {
    @Override
    public void happened(HistoryEntry entry) {
      console.announce(live.name() + ": " + HistoryView.line(entry));
    }

    @Override
    public void ended(long slot) {
      console.announce(Advice.atTheEnd(live, slot));
    }

    @Override
    public void failed(RuntimeException failure) {
      onFailure.accept(failure);
    }
  }
}
