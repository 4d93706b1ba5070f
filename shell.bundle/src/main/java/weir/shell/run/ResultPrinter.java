package weir.shell.run;

import picocli.CommandLine.Option;
import weir.command.Console;
import weir.engine.run.RunRecord;
import weir.shell.report.Authorship;

/** The mixin that prints a run's result, with whatever makes it doubtful. */
public final class ResultPrinter {
  @Option(
      names = {"--utilisation", "--utilization"},
      description = "Also show the load and utilisation of each VM and link.")
  private boolean utilisation;

  /** Prints a result that has been {@link RunRecord#diagnosed diagnosed}. */
  public Object print(RunRecord result, Console console) {
    HistoryView.faults(result.history()).forEach(console::warn);
    if (console.wantsJson() && !result.verdict().settled()) {
      console.warn(result.verdict().words());
    }
    if (console.wantsJson() && !result.verdict().warning().isEmpty()) {
      console.warn(result.verdict().warning());
    }
    if (console.wantsJson()) {
      Authorship.caveats(result).forEach(console::warn);
    }
    return console.show(
        ResultJson.of(result, utilisation), () -> ResultText.of(result, utilisation));
  }
}
