package weir.shell.plugin.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Compares a folder with how it last looked. Unlike a watch service, looking works on every file
 * system, through symbolic links, and for a folder that does not exist yet.
 */
final class FolderScan {
  /** Editors and builds remove a file before they write it anew, which is no removal. */
  static final int LOOKS_UNTIL_GONE = 10;

  /** What has happened since the last report, in order of name. */
  record Changes(List<Path> written, List<Path> removed) {}

  private record Stamp(long size, FileTime modified, @Nullable Object identity) {}

  private final Path folder;
  private final Map<Path, Stamp> reported = new TreeMap<>();
  private final Map<Path, Integer> looksMissing = new HashMap<>();
  private Map<Path, Stamp> previous;

  /** Takes a first look, so that the next one reports all files that are there now. */
  FolderScan(Path folder) {
    this.folder = folder;
    previous = stamps();
  }

  /** Reports a file once it is the same in two looks, since it may still be being written. */
  Changes look() {
    Map<Path, Stamp> current = stamps();
    List<Path> written = new ArrayList<>();
    current.forEach(
        (file, stamp) -> {
          if (stamp.equals(previous.get(file)) && !stamp.equals(reported.put(file, stamp))) {
            written.add(file);
          }
        });
    previous = current;
    looksMissing.keySet().removeAll(current.keySet());
    List<Path> removed = new ArrayList<>();
    for (Path file : List.copyOf(reported.keySet())) {
      if (!current.containsKey(file)
          && looksMissing.merge(file, 1, Integer::sum) >= LOOKS_UNTIL_GONE) {
        reported.remove(file);
        looksMissing.remove(file);
        removed.add(file);
      }
    }
    return new Changes(written, removed);
  }

  private Map<Path, Stamp> stamps() {
    Map<Path, Stamp> stamps = new TreeMap<>();
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (isPlugin(name.toLowerCase(Locale.ROOT))) {
        Path file = folder.resolve(name);
        stamp(file).ifPresent(stamp -> stamps.put(file, stamp));
      }
    }
    return stamps;
  }

  /** Editors keep their locks and drafts in hidden files. */
  private static boolean isPlugin(String name) {
    return !name.startsWith(".") && (name.endsWith(".jar") || name.endsWith(".java"));
  }

  private static Optional<Stamp> stamp(Path file) {
    try {
      return Optional.of(Files.readAttributes(file, BasicFileAttributes.class))
          .filter(BasicFileAttributes::isRegularFile)
          .map(seen -> new Stamp(seen.size(), seen.lastModifiedTime(), seen.fileKey()));
    } catch (IOException gone) {
      return Optional.empty();
    }
  }
}
