package weir.shell.report;

import java.util.List;
import weir.model.document.SettingValues;
import weir.sim.Comparison;
import weir.sim.Row;

/**
 * Rows that met the same traffic, and are few enough to share a chart.
 *
 * @param label the settings that they have in common; empty where nothing sets them apart
 */
record Rivals(String label, List<Row> rows) {
  private static final int MOST_IN_A_CHART = 8;

  /** The rows of each scenario together, or where those are too many, of each combination. */
  static List<Rivals> of(Comparison comparison) {
    List<List<Row>> variants = comparison.byVariant();
    if (variants.stream().allMatch(rows -> rows.size() <= MOST_IN_A_CHART)) {
      return byScenario(comparison);
    }
    return comparison.byCombination().stream()
        .map(rows -> new Rivals(SettingValues.describe(rows.get(0).vary()), rows))
        .toList();
  }

  static List<Rivals> byScenario(Comparison comparison) {
    return comparison.byVariant().stream()
        .map(rows -> new Rivals(scenarioOf(rows.get(0)), rows))
        .toList();
  }

  /** The varied settings of a row's scenario; empty if there are none. */
  static String scenarioOf(Row row) {
    return SettingValues.describe(row.variant().settings());
  }

  /** The policies in their order, which picks each one's colour and symbol. */
  static List<String> policies(Comparison comparison) {
    return comparison.rows().stream().map(Row::policy).distinct().toList();
  }
}
