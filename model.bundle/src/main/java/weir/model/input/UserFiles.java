package weir.model.input;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;

/** Listing a user's folder, and saying in words why a file cannot be read. */
public final class UserFiles {
  private static final Set<String> SYSTEM_NAMES = Set.of("__MACOSX", "Thumbs.db", "desktop.ini");

  private static final Pattern FULL =
      Pattern.compile("No space left|not enough space|[Qq]uota exceeded");

  private UserFiles() {}

  /** The files in and below a folder, by name, without the {@link #isHidden hidden} ones. */
  public static List<Path> list(Path folder) {
    try (Stream<Path> all = Files.walk(folder, Limits.NESTING, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          all.filter(file -> !isHidden(relativeName(folder, file)) && Files.isRegularFile(file))
              .limit(Limits.FILES + 1L)
              .toList();
      Limits.check(files.size(), Limits.FILES, "files in a folder", folder.toString());
      Map<String, Path> byName = new TreeMap<>();
      files.forEach(file -> byName.put(relativeName(folder, file), file));
      return List.copyOf(byName.values());
    } catch (IOException e) {
      throw unreadable(folder, e);
    } catch (UncheckedIOException e) {
      throw unreadable(folder, Objects.requireNonNull(e.getCause()));
    }
  }

  /** A file's path from a folder, with slashes on every system. */
  public static String relativeName(Path folder, Path file) {
    return folder.relativize(file).toString().replace(File.separatorChar, '/');
  }

  /** Whether a relative name is that of a dot file, or of what operating systems leave behind. */
  public static boolean isHidden(String relativeName) {
    return Arrays.stream(relativeName.split("/", -1))
        .filter(part -> !part.equals(".") && !part.equals(".."))
        .anyMatch(part -> part.startsWith(".") || SYSTEM_NAMES.contains(part));
  }

  /** Deletes a folder that Weir made, as far as it can, without following links. */
  public static void discard(Path folder) {
    File[] entries = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
    if (entries != null) {
      for (File entry : entries) {
        discard(entry.toPath());
      }
    }
    boolean unused = folder.toFile().delete();
  }

  /** The refusal for a file that could not be read. */
  public static BadInputException unreadable(Path file, IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return new BadInputException(
          Code.FILE, "", file + ": no such file. " + suggestFor(file), cause);
    }
    return new BadInputException(
        Code.FILE, "", file + ": cannot be read: " + reason(cause) + ".", cause);
  }

  /**
   * The exception for a file that could not be written: a {@link BadInputException} if its path is
   * of no use, and a {@link WriteFailure} if the disk is full or fails.
   */
  public static RuntimeException unwritable(Path file, IOException cause) {
    String message = file + ": cannot be written: " + reason(cause) + ". ";
    boolean opening =
        cause instanceof FileSystemException || cause instanceof FileNotFoundException;
    return opening && !isFull(cause)
        ? new BadInputException(Code.FILE, "", message + "Choose another place.", cause)
        : new WriteFailure(message + "Make room there, or choose another place.", cause);
  }

  /** Whether a disk or a quota is used up, which Java tells only in words. */
  public static boolean isFull(IOException failure) {
    return FULL.matcher(reason(failure)).find();
  }

  static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileSystemException failure) {
      return Objects.requireNonNullElse(failure.getReason(), "the path is not usable");
    }
    return Objects.requireNonNullElse(cause.getMessage(), "it ends too early");
  }

  private static String suggestFor(Path missing) {
    Path folder = missing.toAbsolutePath().resolveSibling("");
    try (Stream<Path> siblings = Files.list(folder)) {
      List<String> names =
          siblings
              .limit(1000)
              .map(file -> relativeName(folder, file))
              .filter(name -> !isHidden(name))
              .sorted()
              .toList();
      return names.isEmpty()
          ? "Its folder is empty."
          : Spelling.suggest(String.valueOf(missing.getFileName()), names);
    } catch (IOException | UncheckedIOException e) {
      return "Check the path: its folder cannot be found either.";
    }
  }
}
