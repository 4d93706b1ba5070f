package weir.shell.live.show;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import weir.engine.live.LiveRun;
import weir.engine.live.LiveRuns;
import weir.engine.run.HistoryEntry;
import weir.engine.run.Run;
import weir.model.input.AtomicFile;
import weir.shell.command.Command;
import weir.shell.command.Console;
import weir.shell.command.Topic;
import weir.shell.command.WeirCommand;
import weir.shell.live.LiveCommand;
import weir.shell.live.StatusView;
import weir.shell.run.HistoryView;
import weir.shell.run.Outputs;
import weir.shell.run.RunJson;

/** Shows a live run's history, or exports it. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "history",
    topic = Topic.LIVE,
    summary = "List a live run's swaps, faults and events",
    examples = {"history", "history --script replay.gosh"})
public final class HistoryCommand extends LiveCommand {
  @Option(
      names = "--script",
      paramLabel = "FILE.gosh",
      arity = "0..1",
      description = "Write, or without a file print, a script that replays the run exactly.")
  private @Nullable String script;

  @Activate
  public HistoryCommand(@Reference LiveRuns runs) {
    super(runs);
  }

  @Override
  protected void run(LiveRun live, Console console) {
    Run run = live.run();
    Map.Entry<Long, List<HistoryEntry>> moment =
        run.betweenSlots(() -> Map.entry(run.slot(), run.history()));
    List<HistoryEntry> history = moment.getValue();
    JsonObject result = StatusView.header(live, moment.getKey());
    result.add("history", RunJson.history(history));
    if (script == null) {
      json.print(console, () -> result, () -> HistoryView.table(history).toString());
      return;
    }
    ReplayScript replay = new ReplayScript(live, history, moment.getKey());
    replay.doubts().forEach(console::warn);
    String text = replay.text();
    result.addProperty("script", text);
    if (script.isEmpty()) {
      json.print(console, () -> result, text::strip);
    } else {
      Outputs.check(Path.of(script), live.course().origin(), live.course().inputs());
      AtomicFile.write(Path.of(script), text);
      json.print(
          console, () -> result, () -> "Wrote " + script + ". Replay it with: weir " + script);
    }
  }
}
