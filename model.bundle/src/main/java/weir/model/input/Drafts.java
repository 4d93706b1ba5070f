package weir.model.input;

import java.io.IOException;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * The hidden files that an {@link AtomicFile} is written to first. The writer holds a lock, which
 * the system frees however a process ends, so a draft without one is that of a killed Weir.
 */
public final class Drafts {
  /** Closing any channel of a file frees the process's lock on it, so ours are never tried. */
  private static final String OURS = ".weir-" + unique() + "-";

  private static final Set<Path> FOLDERS = ConcurrentHashMap.newKeySet();
  private static volatile Consumer<Path> onNewFolder = folder -> {};

  private Drafts() {}

  /** Has each folder reported before this process starts its first draft there. */
  public static void onNewFolder(Consumer<Path> listener) {
    onNewFolder = listener;
  }

  /** Removes the drafts in a folder that no process is writing, as far as it can. */
  public static void removeAbandoned(Path folder) {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".weir-*.part")) {
      for (Path draft : drafts) {
        if (!String.valueOf(draft.getFileName()).startsWith(OURS)) {
          removeIfAbandoned(draft);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Tidying up is no reason to fail.
    }
  }

  /** A name for a new draft. The first one in a folder clears away those abandoned there. */
  static Path nameIn(Path folder) {
    if (FOLDERS.add(folder)) {
      onNewFolder.accept(folder);
      removeAbandoned(folder);
    }
    return folder.resolve(OURS + unique() + ".part");
  }

  /** Locks a new draft, unless another Weir has just taken it for abandoned. */
  static boolean claim(Path draft, AsynchronousFileChannel channel) {
    try {
      return lock(channel) && Files.exists(draft);
    } catch (IOException noLocksHere) {
      return true;
    }
  }

  private static void removeIfAbandoned(Path draft) {
    try (AsynchronousFileChannel channel =
        AsynchronousFileChannel.open(
            draft, StandardOpenOption.READ, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      if (lock(channel)) {
        Files.delete(draft);
      }
    } catch (IOException | OverlappingFileLockException e) {
      // It is gone, or another user's, or nothing tells whether it is in use.
    }
  }

  /** Locks a byte beyond the content, which Windows would otherwise keep from being written. */
  private static boolean lock(AsynchronousFileChannel channel) throws IOException {
    return channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
  }

  private static String unique() {
    return Long.toHexString(ThreadLocalRandom.current().nextLong());
  }
}
