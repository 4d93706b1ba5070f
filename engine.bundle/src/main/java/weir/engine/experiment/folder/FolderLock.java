package weir.engine.experiment.folder;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.UserFiles;

/**
 * Keeps a second writer out of a folder. The system frees it when the process ends, killed or not.
 */
final class FolderLock implements AutoCloseable {
  private static final String FILE = ".lock";

  /** Closing any channel of a file frees the process's lock on it, so none is opened twice. */
  private static final Set<Path> HELD = Collections.synchronizedSet(new HashSet<>());

  private final Path key;
  private final RandomAccessFile file;

  private FolderLock(Path key, RandomAccessFile file) {
    this.key = key;
    this.file = file;
  }

  /** Makes the folder where it is missing, and locks it. */
  static FolderLock take(Path folder, Consumer<String> warnings) {
    FolderLock lock = open(folder);
    try {
      if (lock.file.getChannel().tryLock() == null) {
        lock.close();
        throw busy(folder);
      }
    } catch (IOException e) {
      // Some clusters' file systems have no locks at all.
      warnings.accept(folder + " cannot be locked here. Start only one Weir on it at a time.");
    }
    return lock;
  }

  private static FolderLock open(Path folder) {
    try {
      Path key =
          (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
      synchronized (HELD) {
        if (HELD.contains(key)) {
          throw busy(folder);
        }
        FolderLock lock =
            new FolderLock(key, new RandomAccessFile(key.resolve(FILE).toFile(), "rw"));
        HELD.add(key);
        return lock;
      }
    } catch (IOException e) {
      if (UserFiles.isFull(e)) {
        throw UserFiles.unwritable(folder, e);
      }
      throw new BadInputException(
          Code.FILE, "out", folder + ": cannot be made or written to. Choose another folder.", e);
    }
  }

  private static BadInputException busy(Path folder) {
    return new BadInputException(
        Code.CONFLICT,
        "out",
        folder + ": another Weir is writing there. Wait for it, or give each its own folder.");
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(key);
    }
  }
}
