package weir.shell.launch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.model.input.Drafts;
import weir.model.input.UserFiles;

/**
 * Removes temporary files: this process's at its end, and those of Weirs that were killed. The
 * launcher gives each process a folder for them. There it holds a lock, which the system frees
 * however the process ends, and lists the other folders in which it writes {@link Drafts}.
 */
final class Leftovers {
  /** The launcher's name for a folder: the machine, the process's id, and a serial number. */
  private static final Pattern NAME = Pattern.compile("(weir-\\w+)\\.(\\d{1,18})\\.\\d+");

  /** The machine's name where the launcher cannot know the process's id. */
  private static final String NO_IDS = "weir-windows";

  private static final String MARK = "alive";
  private static final String DRAFTS = "drafts";

  private final Path own;
  private final String machine;

  /** The lock lasts as long as this is reachable, as it is through {@link Drafts}. */
  private @Nullable FileChannel held;

  private Leftovers(Path own, String machine) {
    this.own = own;
    this.machine = machine;
  }

  /** Does nothing where Weir was started without its launcher. */
  static void tidy() {
    Path own = Path.of(System.getProperty("weir.temporary", "")).toAbsolutePath();
    Matcher name = NAME.matcher(String.valueOf(own.getFileName()));
    if (name.matches()) {
      new Leftovers(own, name.group(1)).start();
    }
  }

  private void start() {
    removeOwnAtExit();
    Drafts.onNewFolder(this::list);
    try (DirectoryStream<Path> folders =
        Files.newDirectoryStream(own.resolveSibling("."), "weir-*")) {
      mark();
      for (Path folder : folders) {
        if (!folder.endsWith(own.getFileName())) {
          removeIfAbandoned(folder);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // Tidying up is no reason to fail: the next start tries again.
    }
  }

  /**
   * By then the framework has stopped, so no code of a bundle can do it. Java deletes in the
   * reverse order of the requests, and ignores a path that it knows, as it does those of the
   * launcher's jars.
   */
  private void removeOwnAtExit() {
    File folder = own.toFile();
    folder.deleteOnExit();
    Stream.concat(Stream.of(MARK, DRAFTS), Stream.ofNullable(folder.list()).flatMap(Stream::of))
        .forEach(name -> new File(folder, "./" + name).deleteOnExit());
  }

  /** The mark gets its name only once it is locked. */
  private void mark() throws IOException {
    Path fresh = own.resolve(MARK + ".new");
    held = FileChannel.open(fresh, CREATE_NEW, WRITE);
    held.lock();
    Files.move(fresh, own.resolve(MARK));
  }

  private void list(Path folder) {
    try {
      Files.writeString(own.resolve(DRAFTS), folder + "\0", CREATE, APPEND);
    } catch (IOException e) {
      // The next Weir to write to that folder tidies it all the same.
    }
  }

  private void removeIfAbandoned(Path folder) {
    try {
      if (isAbandoned(folder)) {
        if (Files.exists(folder.resolve(DRAFTS))) {
          for (String listed : Files.readString(folder.resolve(DRAFTS)).split("\0", -1)) {
            if (!listed.isEmpty()) {
              Drafts.removeAbandoned(Path.of(listed));
            }
          }
        }
        UserFiles.discard(folder);
      }
    } catch (IOException | InvalidPathException e) {
      // Another start is removing it, or will, in a locale that can spell the path.
    }
  }

  private boolean isAbandoned(Path folder) throws IOException {
    Matcher name = NAME.matcher(String.valueOf(folder.getFileName()));
    if (!name.matches()
        || !Files.isDirectory(folder, NOFOLLOW_LINKS)
        || !Files.getOwner(folder, NOFOLLOW_LINKS).equals(Files.getOwner(own))) {
      return false;
    }
    if (!Files.exists(folder.resolve(MARK))) {
      // It is starting, or never got that far. An id tells which only on its own machine.
      return name.group(1).equals(machine)
          && !machine.equals(NO_IDS)
          && ProcessHandle.of(Long.parseLong(name.group(2))).isEmpty();
    }
    try (FileChannel mark = FileChannel.open(folder.resolve(MARK), WRITE, NOFOLLOW_LINKS)) {
      return mark.tryLock() != null;
    }
  }
}
