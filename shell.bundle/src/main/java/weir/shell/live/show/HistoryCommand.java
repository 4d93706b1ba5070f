package weir.shell.live.show;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.model.input.AtomicFile;
import weir.model.text.JsonFields;
import weir.shell.command.PluginArchive;
import weir.shell.command.Topic;
import weir.shell.live.LiveCommand;
import weir.shell.live.replay.ReplayJars;
import weir.shell.live.replay.ReplayScript;
import weir.shell.report.HistoryTable;
import weir.sim.HistoryEntry;
import weir.sim.Run;
import weir.sim.Weir;

/** Shows a live run's history, or exports it. */
@Component(scope = ServiceScope.PROTOTYPE, service = Command.class)
@WeirCommand(
    name = "history",
    topic = Topic.LIVE,
    summary = "List a live run's swaps, faults and events",
    details =
        "A script that goes to a file gets every version of the run's plug-ins, as jars in a folder beside it.",
    examples = {"history", "history --script replay.gosh"})
public final class HistoryCommand extends LiveCommand {
  @Option(
      names = "--script",
      paramLabel = "FILE.gosh",
      arity = "0..1",
      description = "Write, or without a file print, a script that replays the run exactly.")
  private @Nullable String script;

  private final PluginArchive archive;

  @Activate
  public HistoryCommand(@Reference Weir weir, @Reference PluginArchive archive) {
    super(weir);
    this.archive = archive;
  }

  @Override
  protected Object run(Run run, Console console) {
    Map.Entry<Long, List<HistoryEntry>> moment =
        run.betweenSlots(() -> Map.entry(run.slot(), run.history()));
    List<HistoryEntry> history = moment.getValue();
    JsonFields result = header(run, moment.getKey()).put("history", history);
    if (script == null) {
      return console.show(result, () -> HistoryTable.of(history).toString());
    }
    Path file = script.isEmpty() ? null : Path.of(script);
    ReplayJars jars = ReplayJars.NONE;
    if (file != null) {
      run.scenario().checkOutput(file);
      jars = ReplayJars.write(history, run.extensions(), archive, file);
    }
    ReplayScript replay = new ReplayScript(run, history, moment.getKey(), jars);
    String cure = file == null ? " With --script FILE, the plug-ins go beside the script." : "";
    replay.doubts().forEach(doubt -> console.warn(doubt + cure));
    result.put("script", replay.text());
    if (file == null) {
      return console.show(result, () -> replay.text().strip());
    }
    AtomicFile.write(file, replay.text());
    String beside =
        jars.equals(ReplayJars.NONE) ? "" : ", and its plug-ins to " + ReplayJars.folderOf(file);
    String replaying = Console.quote(List.of("weir", file.toString()));
    return console.show(result, () -> "Wrote " + file + beside + ". Replay it with: " + replaying);
  }
}
