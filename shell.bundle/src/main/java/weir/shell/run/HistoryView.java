package weir.shell.run;

import java.util.List;
import java.util.Optional;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.sim.HistoryEntry;

/** A run's history in words. */
public final class HistoryView {
  private HistoryView() {}

  public static Table table(List<HistoryEntry> history) {
    Table table = new Table("slot", "what happened");
    history.forEach(entry -> table.row(Numbers.count(entry.slot()), entry.text()));
    return table;
  }

  /** One entry as a sentence. */
  public static String line(HistoryEntry entry) {
    return entry.kind() == HistoryEntry.Kind.FAULT
        ? entry.text()
        : "At slot " + Numbers.count(entry.slot()) + ": " + entry.text() + ".";
  }

  /** A sentence for each fault and each fallback. */
  public static List<String> faults(List<HistoryEntry> history) {
    return history.stream()
        .filter(
            entry ->
                entry.kind() == HistoryEntry.Kind.FAULT
                    || entry.kind() == HistoryEntry.Kind.FALLBACK)
        .map(HistoryView::line)
        .toList();
  }

  /** The last time that the fallback took over. */
  public static Optional<HistoryEntry> fallback(List<HistoryEntry> history) {
    return history.stream()
        .filter(entry -> entry.kind() == HistoryEntry.Kind.FALLBACK)
        .reduce((earlier, later) -> later);
  }
}
