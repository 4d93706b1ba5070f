package weir.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.report.Chart;
import weir.report.Figure;
import weir.report.Point;
import weir.report.Series;
import weir.report.Table;

/** One point of a figure, as the files of a reproduction hold it. What does not exist is null. */
record Datum(
    int figure,
    String panel,
    String series,
    String against,
    @Nullable Double x,
    String quantity,
    @Nullable Double mean,
    @Nullable Double low,
    @Nullable Double high,
    boolean settled) {

  static Table table(List<Datum> data) {
    Table table =
        new Table(
            "figure",
            "panel",
            "series",
            "against",
            "x",
            "quantity",
            "mean",
            "low",
            "high",
            "settled");
    for (Datum it : data) {
      table.row(
          Stream.<@Nullable Object>of(
                  it.figure,
                  it.panel,
                  it.series,
                  it.against,
                  it.x,
                  it.quantity,
                  it.mean,
                  it.low,
                  it.high,
                  it.settled)
              .map(cell -> Objects.toString(cell, ""))
              .toList());
    }
    return table;
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }

  static List<Datum> of(List<Figure> figures) {
    List<Datum> data = new ArrayList<>();
    for (int index = 0; index < figures.size(); index++) {
      Chart chart = (Chart) figures.get(index).views().get(0).drawing();
      for (Chart.Panel panel : chart.panels()) {
        for (Series series : panel.series()) {
          for (Point point : series.points()) {
            data.add(
                new Datum(
                    index + 1,
                    panel.title(),
                    series.name(),
                    panel.x().label(),
                    finite(point.x()),
                    panel.y().label(),
                    finite(point.y()),
                    finite(point.y() - point.yMargin()),
                    finite(point.y() + point.yMargin()),
                    point.settled()));
          }
        }
      }
    }
    return data;
  }
}
