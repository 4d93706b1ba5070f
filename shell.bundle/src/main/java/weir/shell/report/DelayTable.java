package weir.shell.report;

import java.util.ArrayList;
import java.util.List;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.sim.Delays;

/** One run's delays by service type, the same in the terminal and in a report. */
public final class DelayTable {
  private DelayTable() {}

  public static Table of(List<Delays> services) {
    Table table =
        new Table("service", "mean", "p50", "p95", "p99", "left out", "late", "queued", "overdue")
            .units("", "slots", "slots", "slots", "slots", "", "", "at the end", "of those");
    for (Delays delays : services) {
      table.row(
          delays.service(),
          Numbers.of(delays.mean()),
          Numbers.fixed(delays.p50(), 0),
          Numbers.fixed(delays.p95(), 0),
          Numbers.fixed(delays.p99(), 0),
          Numbers.percent(delays.leftOut()),
          Numbers.percent(delays.lateShare().orElse(Double.NaN)),
          Numbers.of(delays.queued()),
          delays.lateShare().isPresent() || delays.overdue() > 0
              ? Numbers.of(delays.overdue())
              : Numbers.NONE);
    }
    return table;
  }

  /** What its figures were measured over, a sentence each. */
  public static List<String> notes(List<Delays> services) {
    List<String> notes = new ArrayList<>();
    notes.add("These means and percentiles are of what completed in the measured slots.");
    notes.add("They leave out what is still queued, whose waiting the run's delay includes.");
    if (services.stream().anyMatch(it -> it.lateShare().isPresent())) {
      notes.add("Late counts what became overdue in those slots and is still queued, too.");
    }
    if (!services.stream().allMatch(Delays::exact)) {
      notes.add("The queues grew so long that all but the means are approximate.");
    }
    return notes;
  }
}
