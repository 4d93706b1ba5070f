package weir.shell.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import weir.api.BadInputException;
import weir.model.document.ScenarioDocument;
import weir.model.input.InputFile;

/** Keeps what a run writes away from the files that it was read from. */
public final class Outputs {
  private Outputs() {}

  /**
   * Refuses a file that is the scenario's own, is one of its inputs, or lies in a folder of them.
   */
  public static void check(Path output, ScenarioDocument document, List<InputFile> inputs) {
    Path target = real(output);
    Stream<Path> read = Stream.concat(fileOf(document), inputs.stream().map(InputFile::path));
    if (read.map(Outputs::real).anyMatch(target::startsWith)) {
      throw new BadInputException(
          output + ": the run's scenario is read from there. Write to another file.");
    }
  }

  private static Stream<Path> fileOf(ScenarioDocument document) {
    return ScenarioDocument.builtIn().contains(document.name())
        ? Stream.empty()
        : Stream.ofNullable(Path.of(document.name()).getFileName())
            .map(document.directory()::resolve);
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notThereYet) {
      return path.toAbsolutePath().normalize();
    }
  }
}
