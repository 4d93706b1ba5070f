package weir.model.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all: a failure or a kill leaves the old content in place. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Produces a file's content. It may close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /**
   * Writes a file, and makes its folder where that is missing.
   *
   * @throws BadInputException if the place cannot be written to
   */
  public static void write(Path file, Content content) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": is a folder. Give the name of a file.");
    }
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        // A pipe or a device must not be replaced.
        writeDirectly(file, content);
      }
    } catch (IOException e) {
      throw UserFiles.unwritable(file, e);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path folder = file.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    // Not createTempFile, whose files only their owner may read.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = folder.resolve(".weir-" + unique + ".part");
    try {
      writeDirectly(draft, content);
      try (RandomAccessFile written = new RandomAccessFile(draft.toFile(), "rw")) {
        // Unlike a channel's force, this works on a thread that Ctrl-C has interrupted.
        written.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeDirectly(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }
}
