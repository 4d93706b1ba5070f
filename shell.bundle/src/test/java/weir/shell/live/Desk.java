package weir.shell.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.command.Command;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.service.WeirService;
import weir.policy.cluster.Cluster;
import weir.policy.paper.Dual;
import weir.policy.paper.Heuristic;
import weir.policy.paper.LearnAndAdapt;
import weir.policy.paper.TwoTimescale;
import weir.shell.command.PluginArchive;
import weir.shell.command.ShellConsole;
import weir.shell.dispatch.Call;
import weir.shell.live.copy.ForkCommand;
import weir.shell.live.copy.RestoreCommand;
import weir.shell.live.copy.SaveCommand;
import weir.shell.live.show.HistoryCommand;
import weir.shell.live.show.PlacementCommand;
import weir.shell.live.show.QueuesCommand;
import weir.shell.live.show.ResultCommand;
import weir.shell.live.show.RunsCommand;
import weir.shell.live.show.StatusCommand;
import weir.shell.live.show.WatchCommand;
import weir.shell.run.RunCommand;
import weir.sim.Run;
import weir.sim.Weir;

/** The commands of whole and live runs, outside Felix, with the paper's policies. */
final class Desk implements AutoCloseable {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  final PolicyCatalog catalog =
      new PolicyCatalog()
          .add(new Dual())
          .add(new TwoTimescale())
          .add(new Heuristic())
          .add(new LearnAndAdapt())
          .add(new Cluster());
  final Weir weir = new WeirService(catalog);

  record Reply(int code, String out, String err) {}

  private static final class NoPlugins implements PluginArchive {
    @Override
    public Optional<byte[]> jarOf(long serviceId, long bundleId) {
      return Optional.empty();
    }

    @Override
    public Optional<byte[]> jarOf(String bundle, String build) {
      return Optional.empty();
    }
  }

  Reply call(String line) {
    List<String> words =
        WORD.matcher(line)
            .results()
            .map(word -> word.group(1) != null ? word.group(1) : word.group(2))
            .toList();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] arguments = words.stream().skip(1).toArray(String[]::new);
    int code = Call.run(command(words.get(0)), ShellConsole.of(out, err), arguments);
    return new Reply(code, out.toString(), err.toString());
  }

  /** Runs commands that must succeed, and gives what the last one printed. */
  String ok(String script) {
    String out = "";
    for (String line : script.lines().flatMap(one -> Stream.of(one.split("; "))).toList()) {
      if (!line.startsWith("#")) {
        Reply reply = call(line);
        assertThat(reply.code()).as("%s: %s", line, reply.err()).isZero();
        out = reply.out();
      }
    }
    return out;
  }

  JsonObject json(String script) {
    String out = ok(script + " --json");
    assertThat(out).hasLineCount(1);
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** A live run's figures and queues, to the last digit. */
  String figures() {
    JsonObject result = json("result --utilisation");
    Stream.of("scenario", "slotsPerSecond", "history", "caveats", "versions", "fallback")
        .forEach(result::remove);
    return result + "\n" + json("queues").get("queues") + "\n" + json("placement").get("placement");
  }

  private Command command(String name) {
    return switch (name) {
      case "run" -> new RunCommand(weir);
      case "open" -> new OpenCommand(weir);
      case "step" -> new StepCommand(weir);
      case "play" -> new PlayCommand(weir);
      case "pause" -> new PauseCommand(weir);
      case "swap" -> new SwapCommand(weir);
      case "set" -> new SetCommand(weir);
      case "fail" -> new FailCommand(weir);
      case "repair" -> new RepairCommand(weir);
      case "close" -> new CloseCommand(weir);
      case "status" -> new StatusCommand(weir);
      case "runs" -> new RunsCommand(weir);
      case "result" -> new ResultCommand(weir);
      case "queues" -> new QueuesCommand(weir);
      case "placement" -> new PlacementCommand(weir);
      case "history" -> new HistoryCommand(weir, new NoPlugins());
      case "watch" -> new WatchCommand(weir);
      case "save" -> new SaveCommand(weir);
      case "restore" -> new RestoreCommand(weir);
      case "fork" -> new ForkCommand(weir);
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Offers the policy {@code flaky}, which idles and then throws in slot 30. */
  void addFlaky() {
    catalog.add(
        setup ->
            (slot, decision) -> {
              if (slot.number() == 30) {
                throw new IllegalStateException("oops");
              }
            },
        Map.of("weir.policy.name", "flaky"));
  }

  static Path conformance(String name) {
    return Path.of(
        System.getProperty("weir.checkout"), "policy.bundle/src/test/resources/conformance", name);
  }

  @Override
  public void close() {
    weir.runs().forEach(Run::close);
  }
}
