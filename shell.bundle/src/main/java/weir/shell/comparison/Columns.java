package weir.shell.comparison;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import weir.engine.experiment.summary.Estimate;
import weir.shell.text.Numbers;
import weir.shell.text.Table;

/** Builds a table column by column, so that the means and margins of estimates line up. */
final class Columns<T> {
  private static final int MOST_DECIMALS = 6;

  private final List<T> items;
  private final List<String> headings = new ArrayList<>();
  private final List<String> units = new ArrayList<>();
  private final List<List<String>> columns = new ArrayList<>();

  Columns(List<T> items) {
    this.items = items;
  }

  Columns<T> text(String heading, Function<T, String> cell) {
    return add(heading, "", items.stream().map(cell).toList());
  }

  Columns<T> estimate(String heading, String unit, Function<T, Estimate> value) {
    return estimates(heading, unit, items.stream().map(value).toList(), "");
  }

  /** An estimate that shows its sign. */
  Columns<T> difference(String heading, String unit, Function<T, Estimate> value) {
    return estimates(heading, unit, items.stream().map(value).toList(), "+");
  }

  /** A share, where 1 is all. */
  Columns<T> percent(String heading, Function<T, Estimate> value) {
    List<Estimate> shares =
        items.stream()
            .map(value)
            .map(it -> new Estimate(100 * it.mean(), 100 * it.margin()))
            .toList();
    return estimates(heading, "%", shares, "");
  }

  Table table() {
    Table table = new Table(headings.toArray(String[]::new)).units(units.toArray(String[]::new));
    for (int row = 0; row < items.size(); row++) {
      int index = row;
      table.row(columns.stream().map(column -> column.get(index)).toList());
    }
    return table;
  }

  private Columns<T> estimates(String heading, String unit, List<Estimate> values, String plus) {
    int decimals = decimals(values);
    int width =
        values.stream()
            .mapToInt(it -> Numbers.fixed(it.margin(), decimals).length())
            .max()
            .orElse(0);
    List<String> cells = new ArrayList<>();
    for (Estimate value : values) {
      String mean = (value.mean() > 0 ? plus : "") + Numbers.fixed(value.mean(), decimals);
      String margin = Numbers.fixed(value.margin(), decimals);
      cells.add(
          value.hasInterval() ? mean + " ± " + " ".repeat(width - margin.length()) + margin : mean);
    }
    return add(heading, unit, cells);
  }

  /** Enough for three digits of the smallest mean and four of the largest. */
  private static int decimals(List<Estimate> values) {
    DoubleSummaryStatistics sizes =
        values.stream()
            .mapToDouble(it -> Math.abs(it.mean()))
            .filter(size -> size > 0 && Double.isFinite(size))
            .summaryStatistics();
    if (sizes.getCount() == 0) {
      return 0;
    }
    int forLargest = 3 - (int) Math.floor(Math.log10(sizes.getMax()));
    int forSmallest = Math.min(2 - (int) Math.floor(Math.log10(sizes.getMin())), forLargest + 3);
    return Math.max(0, Math.max(forLargest, Math.min(forSmallest, MOST_DECIMALS)));
  }

  private Columns<T> add(String heading, String unit, List<String> cells) {
    headings.add(heading);
    units.add(unit);
    columns.add(cells);
    return this;
  }
}
