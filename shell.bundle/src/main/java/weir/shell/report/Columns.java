package weir.shell.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.sim.Estimate;

/** Builds a table column by column, so that the means and margins of estimates line up. */
final class Columns<T> {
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
            .map(it -> new Estimate(percent(it.mean()), percent(it.margin())))
            .toList();
    return estimates(heading, "%", shares, "");
  }

  Table table() {
    Table table = new Table(headings.toArray(String[]::new));
    if (units.stream().anyMatch(unit -> !unit.isEmpty())) {
      table.units(units.toArray(String[]::new));
    }
    for (int row = 0; row < items.size(); row++) {
      int index = row;
      table.row(columns.stream().map(column -> column.get(index)).toList());
    }
    return table;
  }

  /** Each cell has its own digits, so that an outlier takes none from the others. */
  private Columns<T> estimates(String heading, String unit, List<Estimate> values, String plus) {
    List<String> cells =
        values.stream().map(it -> (it.mean() > 0 ? plus : "") + spell(it)).toList();
    int width = cells.stream().mapToInt(Columns::afterTheMean).max().orElse(0);
    return add(
        heading,
        unit,
        cells.stream().map(it -> it + " ".repeat(width - afterTheMean(it))).toList());
  }

  private static double percent(double share) {
    return Math.abs(share) < Numbers.ROUNDING ? 0 : 100 * share;
  }

  private static String spell(Estimate value) {
    return value.hasInterval() && !value.isConstant()
        ? Numbers.interval(value.mean(), value.margin())
        : Numbers.of(value.mean());
  }

  private static int afterTheMean(String cell) {
    return cell.contains(" ") ? cell.length() - cell.indexOf(' ') : 0;
  }

  private Columns<T> add(String heading, String unit, List<String> cells) {
    headings.add(heading);
    units.add(unit);
    columns.add(cells);
    return this;
  }
}
