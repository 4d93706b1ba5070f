package weir.shell.reproduce;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import weir.engine.experiment.folder.CsvSheet;
import weir.engine.experiment.folder.ResultsFolder;
import weir.engine.experiment.folder.StoredExperiment;
import weir.engine.experiment.result.Codec;
import weir.model.input.AtomicFile;
import weir.model.input.BadInputException;
import weir.shell.report.figure.Chart;
import weir.shell.report.figure.Figure;
import weir.shell.report.figure.Point;
import weir.shell.report.figure.Series;
import weir.shell.report.page.Page;

/** The files that sum up a reproduction. They lie beside the results folders of its studies. */
record Dossier(Path folder) {
  private static final String CLAIMS = "claims.csv";
  private static final String FIGURES = "figures.csv";
  private static final String JSON = "reproduction.json";

  /** One point of a figure. */
  private record Datum(
      int figure,
      String panel,
      String series,
      String against,
      double x,
      String quantity,
      double mean,
      double low,
      double high,
      boolean settled) {}

  /**
   * Checks that nothing would be lost.
   *
   * @throws BadInputException if one of the files is there, but not from an earlier reproduction
   */
  void requireRoom() {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException("--out " + folder + ": is a file. Name a folder.");
    }
    boolean ours =
        StoredExperiment.isIn(folderOf(Study.DEFAULTS)) && !StoredExperiment.isIn(folder);
    for (String name : List.of(ResultsFolder.REPORT, CLAIMS, FIGURES, JSON)) {
      if (!ours && Files.exists(folder.resolve(name))) {
        throw new BadInputException(
            "--out %s: holds %s, which would be overwritten. Choose another folder."
                .formatted(folder, name));
      }
    }
  }

  Path folderOf(Study study) {
    return folder.resolve(study.name());
  }

  Path report() {
    return folder.resolve(ResultsFolder.REPORT);
  }

  void write(Verdicts verdicts, List<Figure> figures, long slots, int seeds) {
    new CsvSheet<Claim>()
        .text("figure", Claim::figure)
        .text("claim", Claim::text)
        .text("measured", claim -> claim.finding().measured())
        .text("rule", claim -> claim.finding().rule().word())
        .text("verdict", claim -> claim.outcome().word())
        .write(folder.resolve(CLAIMS), verdicts.claims());
    List<Datum> data = data(figures);
    new CsvSheet<Datum>()
        .text("figure", Datum::figure)
        .text("panel", Datum::panel)
        .text("series", Datum::series)
        .text("against", Datum::against)
        .number("x", Datum::x)
        .text("quantity", Datum::quantity)
        .number("mean", Datum::mean)
        .number("low", Datum::low)
        .number("high", Datum::high)
        .text("settled", Datum::settled)
        .write(folder.resolve(FIGURES), data);
    JsonObject json = verdicts.json();
    json.add("points", Codec.COMPACT.toJsonTree(data));
    AtomicFile.write(folder.resolve(JSON), Codec.PRETTY.toJson(json) + "\n");
    page(verdicts, figures, slots, seeds).write(report());
  }

  private static Page page(Verdicts verdicts, List<Figure> figures, long slots, int seeds) {
    Page page =
        new Page(
                "The paper, reproduced",
                "X. Chen, W. Ni, T. Chen, I. B. Collings, X. Wang, R. P. Liu and G. B. Giannakis,"
                    + " “Multi-Timescale Online Optimization of Network Function Virtualization for Service Chaining”")
            .answer(verdicts.answer())
            .warnings(Verdicts.UNSETTLED, verdicts.unsettled())
            .table(verdicts.table())
            .note(Verdicts.NAMES)
            .note(
                "The paper names no topology, and does not say what its arrival rate is a total of."
                    + " These runs take a full mesh, and the rate for the whole network. A claim that"
                    + " does not hold here may hold on another reading.");
    figures.forEach(page::figure);
    return page.heading("The rules")
        .table(Verdicts.rules())
        .heading("How to repeat it")
        .code("weir reproduce --slots " + slots + " --seeds " + seeds)
        .folded(
            "The experiments, one by one",
            Study.all().stream()
                .map(study -> study.command(slots, seeds) + " --out " + study.name())
                .collect(Collectors.joining("\n\n")));
  }

  private static List<Datum> data(List<Figure> figures) {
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
