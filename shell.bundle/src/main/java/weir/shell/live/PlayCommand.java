package weir.shell.live;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import weir.command.Command;
import weir.command.CommandFailure;
import weir.command.Console;
import weir.command.Progress;
import weir.command.WeirCommand;
import weir.shell.command.Topic;
import weir.sim.HistoryEntry;
import weir.sim.Run;
import weir.sim.RunStatus;
import weir.sim.Weir;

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
  public PlayCommand(@Reference Weir weir) {
    super(weir);
  }

  @Override
  protected Object run(Run run, Console console) {
    if (run.status().fault().isPresent()) {
      // If the fault is still there, this command fails, and a script with it.
      Stepping.take(run, 1, console);
    }
    RunStatus status = run.status();
    if (status.slot() >= status.slots()) {
      console.note(Advice.atTheEnd(run, status.slot()));
      return showBriefly(status, console);
    }
    Announcer announcer = new Announcer(run, console, !wait);
    if (pace == null) {
      run.play(announcer);
    } else {
      run.play(pace, announcer);
    }
    if (wait) {
      await(run, status.slots(), console);
    }
    return showBriefly(run.status(), console);
  }

  private static void await(Run run, long end, Console console) {
    try (Progress progress = console.progress("Playing")) {
      progress.following(() -> (double) run.slot() / (double) end);
      run.await();
    } catch (CancellationException ctrlC) {
      Thread.interrupted();
      run.pause();
      throw ctrlC;
    } catch (RuntimeException failure) {
      throw new CommandFailure(Advice.afterFault(run, failure), failure);
    }
  }

  private record Announcer(Run run, Console console, boolean inBackground) implements Run.Listener {
    @Override
    public void happened(HistoryEntry entry) {
      console.announce(run.name() + ": " + entry);
    }

    @Override
    public void ended(long slot) {
      console.announce(Advice.atTheEnd(run, slot));
    }

    @Override
    public void failed(RuntimeException failure) {
      if (inBackground) {
        console.announceFailure(Advice.afterFault(run, failure));
      }
    }
  }
}
