package weir.reproduce;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Option;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.report.Reports;
import weir.sim.Weir;

/** Runs the paper's experiments, and sets its claims beside the results. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "reproduce",
    topic = "Runs and experiments",
    summary = "Redraw the paper's figures, and check its claims",
    details = {
      "Writes a report with the six numerical figures and one against the period, their data as CSV"
          + " and JSON, and a results folder for each experiment.",
      "It takes a minute or two. After Ctrl-C, the same command goes on where it stopped."
    },
    examples = {"reproduce", "reproduce --seeds 20 --out twenty-seeds"})
public final class ReproduceCommand implements Command {
  private static final long MOST_SLOTS = 100_000_000;

  private final Weir weir;
  private final Reports reports;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: reproduction).")
  private Path out = Path.of("reproduction");

  @Option(names = "--seeds", paramLabel = "N", description = "Seeds for each point (default: 5).")
  private int seeds = 5;

  @Option(
      names = "--slots",
      paramLabel = "N",
      description = "Slots of each run, and three times as many against epsilon (default: 20000).")
  private long slots = 20_000;

  @Activate
  public ReproduceCommand(@Reference Weir weir, @Reference Reports reports) {
    this.weir = weir;
    this.reports = reports;
  }

  @Override
  public Object run(Console console) throws IOException {
    if (slots < 1 || slots > MOST_SLOTS) {
      throw new BadInputException("--slots cannot be " + slots + ": give 1 to " + MOST_SLOTS + ".");
    }
    OutputFolder output = new OutputFolder(out);
    output.requireRoom();
    Measurements measured;
    try {
      measured = new StudyRunner(weir, reports, output, slots, seeds).measure(console);
    } catch (CancellationException e) {
      Thread.interrupted();
      console.note(out + " holds what is done. The same command goes on from there.");
      throw e;
    }
    Verdicts verdicts = new Verdicts(Claims.judge(measured), measured.unsettled());
    output.write(verdicts, PaperFigures.of(measured), slots, seeds);
    JsonObject result = verdicts.json();
    result.addProperty("report", output.report().toString());
    console.show(result, verdicts::text);
    console.note("The figures and the rules are in " + output.report());
    return result;
  }
}
