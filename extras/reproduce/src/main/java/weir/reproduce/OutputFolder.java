package weir.reproduce;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import weir.api.BadInputException;
import weir.report.Figure;
import weir.report.Table;
import weir.reproduce.claim.Finding;

/** The files that sum up a reproduction. They lie beside the results folders of its studies. */
record OutputFolder(Path folder) {
  static final String REPORT = "report.html";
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
    boolean ours = holdsResults(folderOf(Study.DEFAULTS)) && !holdsResults(folder);
    for (String name : List.of(REPORT, CLAIMS, FIGURES, JSON)) {
      if (!ours && Files.exists(folder.resolve(name))) {
        throw new BadInputException(
            "--out %s: holds %s, which would be overwritten. Choose another folder."
                .formatted(folder, name));
      }
    }
  }

  private static boolean holdsResults(Path folder) {
    return Files.exists(folder.resolve("experiment.json"));
  }

  Path folderOf(Study study) {
    return folder.resolve(study.name());
  }

  Path report() {
    return folder.resolve(REPORT);
  }

  void write(Verdicts verdicts, List<Figure> figures, long slots, int seeds) throws IOException {
    Table claims = new Table("figure", "claim", "measured", "rule", "verdict");
    for (Claim claim : verdicts.claims()) {
      Finding finding = claim.finding();
      claims.row(
          "" + claim.figure(),
          claim.text(),
          finding.measured(),
          finding.rule().word(),
          claim.outcome().word());
    }
    claims.writeCsv(folder.resolve(CLAIMS));
    List<Datum> data = Datum.of(figures);
    Datum.table(data).writeCsv(folder.resolve(FIGURES));
    JsonObject json = verdicts.json();
    Gson gson =
        new GsonBuilder().serializeNulls().disableHtmlEscaping().setPrettyPrinting().create();
    json.add("points", gson.toJsonTree(data));
    // Whole or not at all.
    Path draft = Files.writeString(folder.resolve("." + JSON), gson.toJson(json) + "\n");
    Files.move(draft, folder.resolve(JSON), StandardCopyOption.ATOMIC_MOVE);
    ReproductionReport.of(verdicts, figures, slots, seeds).write(report());
  }
}
