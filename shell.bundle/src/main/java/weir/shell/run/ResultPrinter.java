package weir.shell.run;

import picocli.CommandLine.Option;
import weir.engine.run.RunRecord;
import weir.shell.command.Console;
import weir.shell.command.JsonOption;
import weir.shell.report.Authorship;

/** The mixin that prints a run's result, with whatever makes it doubtful. */
public final class ResultPrinter {
  @Option(
      names = {"--utilisation", "--utilization"},
      description = "Also show the load and utilisation of each VM and link.")
  private boolean utilisation;

  /** Prints a result that has been {@link RunRecord#diagnosed diagnosed}. */
  public void print(RunRecord result, JsonOption json, Console console) {
    HistoryView.faults(result.history()).forEach(console::warn);
    if (json.wanted() && !result.verdict().settled()) {
      console.warn(result.verdict().words());
    }
    if (json.wanted() && !result.verdict().warning().isEmpty()) {
      console.warn(result.verdict().warning());
    }
    if (json.wanted()) {
      Authorship.caveats(result).forEach(console::warn);
    }
    json.print(
        console,
        () -> ResultJson.of(result, utilisation),
        () -> ResultText.of(result, utilisation));
  }
}
