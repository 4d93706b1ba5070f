package weir.shell.report;

import java.nio.file.Files;
import java.nio.file.Path;
import weir.api.BadInputException;

/** The file that a report goes to. */
public final class ReportFile {
  /** The name that a results folder keeps free for it. */
  public static final String NAME = "report.html";

  private ReportFile() {}

  /**
   * Checks a name that a user gave for a report, so that a slip cannot overwrite a scenario.
   *
   * @throws BadInputException if it is a folder's, or that of a file which is not HTML
   */
  public static void requireRoom(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": is a folder. Name a file, such as report.html.");
    }
    if (Files.isRegularFile(file) && !isHtml(file)) {
      throw new BadInputException(
          file + ": exists, and a report would overwrite it. Give a name that ends in .html.");
    }
  }

  public static boolean isHtml(Path file) {
    return file.toString().matches("(?is).*\\.html?");
  }
}
