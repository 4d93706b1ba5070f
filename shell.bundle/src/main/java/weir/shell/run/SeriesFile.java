package weir.shell.run;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import weir.engine.run.SlotListener;
import weir.model.document.LoadedScenario;
import weir.model.input.UserFiles;

/**
 * Writes a row for each slot as it ends, so that a run which fails leaves its good slots. A run
 * that is refused before its first slot leaves the file as it was.
 */
final class SeriesFile implements SlotListener, AutoCloseable {
  private final Path file;
  private final StringBuilder row = new StringBuilder();
  private @Nullable Writer out;

  SeriesFile(Path file, LoadedScenario loaded) {
    Outputs.check(file, loaded.document(), loaded.inputs());
    this.file = file;
  }

  @Override
  public void slotDone(long slot, double cost, double backlog, double arrived, double completed) {
    row.setLength(0);
    row.append(slot).append(',').append(cost).append(',').append(backlog);
    row.append(',').append(arrived).append(',').append(completed).append('\n');
    try {
      writer().append(row);
    } catch (IOException e) {
      throw UserFiles.unwritable(file, e);
    }
  }

  private Writer writer() throws IOException {
    if (out == null) {
      Path folder = file.toAbsolutePath().resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      out = Files.newBufferedWriter(file).append("slot,cost,backlog,arrived,completed\n");
    }
    return out;
  }

  @Override
  public void close() {
    try {
      if (out != null) {
        out.close();
      }
    } catch (IOException e) {
      throw UserFiles.unwritable(file, e);
    }
  }
}
