package weir.shell.report;

import java.util.List;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.sim.HistoryEntry;

/** A run's history, the same in the terminal and in a report. */
public final class HistoryTable {
  private HistoryTable() {}

  public static Table of(List<HistoryEntry> history) {
    Table table = new Table("slot", "what happened");
    history.forEach(entry -> table.row(Numbers.count(entry.slot()), entry.text()));
    return table;
  }
}
