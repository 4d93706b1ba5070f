package weir.shell.gogo;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import weir.api.BadInputException;

/** Turns the objects that Gogo passes to a function back into words. */
final class GogoWords {
  private GogoWords() {}

  /** A list gives a word for each of its items. */
  static List<String> of(Collection<?> arguments) {
    List<String> words = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument == null) {
        throw new BadInputException(
            "An argument names a variable that is not set. Set it, as in 'seed = 5', or put"
                + " single quotes around the $.");
      } else if (argument instanceof Collection<?> list) {
        words.addAll(of(list));
      } else {
        words.add(argument.toString());
      }
    }
    return words;
  }

  /** The files whose names match a pattern in a path's last step, or else the pattern itself. */
  static Object glob(String pattern) {
    String folder = pattern.substring(0, pattern.lastIndexOf('/') + 1);
    String names = pattern.substring(folder.length());
    List<String> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(folder + "."), names)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (!name.startsWith(".")) {
          found.add(folder + name);
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      return pattern;
    }
    Collections.sort(found);
    return found.isEmpty() ? pattern : found;
  }
}
