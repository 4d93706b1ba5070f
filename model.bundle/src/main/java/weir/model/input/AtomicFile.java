package weir.model.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;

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
   * @throws WriteFailure if the disk is full or fails
   */
  public static void write(Path file, Content content) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(Code.FILE, "", file + ": is a folder. Give the name of a file.");
    }
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        // A pipe or a device must not be replaced.
        try (OutputStream stream = Files.newOutputStream(file)) {
          writeAndKeepOpen(stream, content);
        }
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
    while (true) {
      // Not createTempFile, whose files only their owner may read.
      Path draft = Drafts.nameIn(folder);
      // Unlike a FileChannel, this works on a thread that Ctrl-C has interrupted.
      try (AsynchronousFileChannel channel =
          AsynchronousFileChannel.open(
              draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Drafts.claim(draft, channel)) {
          try (OutputStream stream = Files.newOutputStream(draft)) {
            writeAndKeepOpen(stream, content);
            channel.force(true);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            return;
          }
        }
      } finally {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Closing any stream of a draft would free the lock on it. */
  private static void writeAndKeepOpen(OutputStream stream, Content content) throws IOException {
    try (OutputStream out =
        new BufferedOutputStream(stream) {
          @Override
          public void close() throws IOException {
            flush();
          }
        }) {
      content.writeTo(out);
    }
  }
}
