package weir.shell.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * Removes the temporary Felix caches of Weirs that were killed. Each process holds a lock in its
 * cache, which the system frees however the process ends.
 */
final class Leftovers implements AutoCloseable {
  private static final String CACHES = "osgi.*.fw";
  private static final String MARK = "weir.alive";

  private @Nullable FileChannel held;

  Leftovers(BundleContext context) {
    Path own =
        Path.of(Objects.requireNonNullElse(context.getProperty(Constants.FRAMEWORK_STORAGE), ""));
    try {
      if (own.getParent() != null && own.toString().endsWith(".fw")) {
        mark(own);
        sweep(own);
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Tidying up is no reason to fail: the next start tries again.
    }
  }

  /** The mark gets its name only once it is locked. */
  private void mark(Path cache) throws IOException {
    Path fresh = cache.resolve(MARK + ".new");
    held = FileChannel.open(fresh, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    held.lock();
    Files.move(fresh, cache.resolve(MARK));
  }

  private static void sweep(Path own) throws IOException {
    try (DirectoryStream<Path> caches = Files.newDirectoryStream(own.resolveSibling("."), CACHES)) {
      for (Path cache : caches) {
        if (!cache.endsWith(own.getFileName()) && isAbandoned(cache, own)) {
          delete(cache);
        }
      }
    }
  }

  private static boolean isAbandoned(Path cache, Path own) {
    try (FileChannel mark =
        FileChannel.open(
            cache.resolve(MARK), StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      return Files.getOwner(cache, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))
          && mark.tryLock() != null;
    } catch (IOException e) {
      return false;
    }
  }

  private static void delete(Path cache) throws IOException {
    try (Stream<Path> files = Files.walk(cache)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  @Override
  public void close() throws IOException {
    if (held != null) {
      held.close();
    }
  }
}
