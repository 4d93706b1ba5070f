package weir.shell.reproduce;

import java.util.ArrayList;
import java.util.List;
import weir.engine.experiment.folder.CsvSheet;
import weir.shell.report.figure.Chart;
import weir.shell.report.figure.Figure;
import weir.shell.report.figure.Point;
import weir.shell.report.figure.Series;

/** One point of a figure, as the files of a reproduction hold it. */
record Datum(
    int figure,
    String panel,
    String series,
    String against,
    double x,
    String quantity,
    double mean,
    double low,
    double high,
    boolean settled) {

  static CsvSheet<Datum> sheet() {
    return new CsvSheet<Datum>()
        .text("figure", Datum::figure)
        .text("panel", Datum::panel)
        .text("series", Datum::series)
        .text("against", Datum::against)
        .number("x", Datum::x)
        .text("quantity", Datum::quantity)
        .number("mean", Datum::mean)
        .number("low", Datum::low)
        .number("high", Datum::high)
        .text("settled", Datum::settled);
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
                    point.x(),
                    panel.y().label(),
                    point.y(),
                    point.y() - point.yMargin(),
                    point.y() + point.yMargin(),
                    point.settled()));
          }
        }
      }
    }
    return data;
  }
}
