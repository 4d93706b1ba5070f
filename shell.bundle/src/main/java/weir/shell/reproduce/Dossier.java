package weir.shell.reproduce;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import weir.api.BadInputException;
import weir.engine.experiment.folder.CsvSheet;
import weir.engine.experiment.folder.Manifest;
import weir.engine.experiment.folder.ResultsFolder;
import weir.engine.experiment.folder.StoredExperiment;
import weir.engine.experiment.result.Codec;
import weir.model.input.AtomicFile;
import weir.shell.report.figure.Figure;

/** The files that sum up a reproduction. They lie beside the results folders of its studies. */
record Dossier(Path folder) {
  private static final String CLAIMS = "claims.csv";
  private static final String FIGURES = "figures.csv";
  private static final String JSON = "reproduction.json";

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

  /**
   * Checks that a study's folder, if there is one, can be taken up again.
   *
   * @throws BadInputException if it was made with other settings or other code
   */
  void requireSame(Study study, Manifest wanted) {
    Path path = folderOf(study);
    Optional<String> difference =
        StoredExperiment.isIn(path)
            ? StoredExperiment.read(path).manifest().differenceFrom(wanted)
            : Optional.empty();
    if (difference.isPresent()) {
      throw new BadInputException(
          "%s: holds a reproduction with other --slots, --seeds or code (%s). Give another --out, or delete that folder."
              .formatted(folder, difference.get()));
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
    List<Datum> data = Datum.of(figures);
    Datum.sheet().write(folder.resolve(FIGURES), data);
    JsonObject json = verdicts.json();
    json.add("points", Codec.COMPACT.toJsonTree(data));
    AtomicFile.write(folder.resolve(JSON), Codec.PRETTY.toJson(json) + "\n");
    ReproductionReport.of(verdicts, figures, slots, seeds).write(report());
  }
}
