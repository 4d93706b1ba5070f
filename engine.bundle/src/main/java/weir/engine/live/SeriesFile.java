package weir.engine.live;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.engine.run.SlotListener;
import weir.model.input.UserFiles;

/**
 * Writes a row for each slot as it ends, so that a run which fails leaves its good slots. A run
 * that is refused before its first slot leaves the file as it was.
 */
final class SeriesFile implements SlotListener, AutoCloseable {
  private final Path file;
  private final StringBuilder row = new StringBuilder();
  private List<String> names = List.of();
  private double[] values = {};
  private @Nullable Writer out;

  SeriesFile(Path file) {
    this.file = file;
  }

  @Override
  public void slotFigures(List<String> columns, double[] figures) {
    names = columns;
    values = figures;
  }

  @Override
  public void slotDone(long slot, double cost, double backlog, double arrived, double completed) {
    row.setLength(0);
    row.append(slot).append(',').append(cost).append(',').append(backlog);
    row.append(',').append(arrived).append(',').append(completed);
    for (double value : values) {
      row.append(',').append(Double.isNaN(value) ? "" : Double.toString(value));
    }
    row.append('\n');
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
      out = Files.newBufferedWriter(file).append("slot,cost,backlog,arrived,completed");
      for (String name : names) {
        out.append(',').append(name);
      }
      out.append('\n');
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
