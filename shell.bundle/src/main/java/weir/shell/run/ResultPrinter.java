package weir.shell.run;

import picocli.CommandLine.Option;
import weir.api.JsonResult;
import weir.command.Console;
import weir.sim.Caveat;
import weir.sim.Caveat.Kind;
import weir.sim.RunResult;

/** The mixin that prints a run's result, with whatever makes it doubtful. */
public final class ResultPrinter {
  @Option(
      names = {"--utilisation", "--utilization"},
      description = "Also show the load and utilisation of each VM and link.")
  private boolean utilisation;

  /** Shows a result. The caveats about its input were told when that was read. */
  public RunResult show(RunResult result, Console console) {
    for (Caveat caveat : result.caveats()) {
      boolean inText =
          caveat.kind() != Kind.FAULT && caveat.kind() != Kind.RESTORED && !console.wantsJson();
      if (caveat.kind() != Kind.INPUT && caveat.kind() != Kind.BIAS && !inText) {
        console.warn(caveat.text());
      }
    }
    JsonResult json = () -> result.toJson(utilisation);
    console.show(json, () -> ResultText.of(result, utilisation));
    return result;
  }
}
