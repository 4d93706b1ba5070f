package weir.shell.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weir.command.Command;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.service.WeirService;
import weir.policy.paper.Dual;
import weir.policy.paper.Heuristic;
import weir.policy.paper.LearnAndAdapt;
import weir.policy.paper.TwoTimescale;
import weir.shell.command.ShellConsole;
import weir.shell.dispatch.Call;
import weir.shell.experiment.CompareCommand;
import weir.shell.experiment.ReportCommand;
import weir.shell.live.FailCommand;
import weir.shell.live.OpenCommand;
import weir.shell.live.StepCommand;
import weir.shell.live.SwapCommand;
import weir.shell.run.RunCommand;
import weir.sim.Weir;

/** The commands that write reports, outside Felix. In a line, {@code @} stands for its folder. */
final class Studio {
  /** A name that would be markup, or no XML, if it were not kept as text. */
  static final String HOSTILE = "</script><b>&amp;\"<!--";

  private final PolicyCatalog catalog =
      new PolicyCatalog()
          .add(new Dual())
          .add(new TwoTimescale())
          .add(new Heuristic())
          .add(new LearnAndAdapt());
  private final Weir weir = new WeirService(catalog);
  private final Path folder;
  String out;
  String err;

  Studio(Path folder) throws IOException {
    this.folder = folder;
    catalog.add(
        setup ->
            (slot, decision) -> {
              throw new IllegalStateException("broke " + HOSTILE);
            },
        Map.of("weir.policy.name", "broken"));
    Files.writeString(
        folder.resolve("hostile.json"),
        """
        {"format": 1, "name": NAME, "slots": 400,
         "topology": {
           "vms": [{"name": NAME, "position": [0, 50.5]}, {"name": "b", "position": [5, 52]}, "c"],
           "links": [[NAME, "b"], ["b", "c"], ["c", NAME]]},
         "services": [{"name": NAME, "chain": [NAME, "g"], "arrivals": 1}],
         "events": [{"slot": 300, "vm": "c", "state": "down"}, {"slot": 310, "vm": "c", "state": "up"}]}
        """
            .replace("NAME", new JsonPrimitive(HOSTILE).toString()));
  }

  int call(String line) {
    List<String> words =
        Stream.of(line.split(" ")).map(it -> it.replace("@", folder + "/")).toList();
    StringWriter results = new StringWriter();
    StringWriter messages = new StringWriter();
    int code =
        Call.run(
            command(words.get(0)),
            ShellConsole.of(results, messages),
            words.stream().skip(1).toArray(String[]::new));
    out = results.toString();
    err = messages.toString();
    return code;
  }

  void ok(String... lines) {
    for (String line : lines) {
      assertThat(call(line)).as("%s: %s", line, err).isZero();
    }
  }

  private Command command(String name) {
    return switch (name) {
      case "run" -> new RunCommand(weir);
      case "compare" -> new CompareCommand(weir);

      case "report" -> new ReportCommand(weir);
      case "open" -> new OpenCommand(weir);
      case "step" -> new StepCommand(weir);
      case "swap" -> new SwapCommand(weir);
      case "fail" -> new FailCommand(weir);
      default -> throw new IllegalArgumentException(name);
    };
  }
}
