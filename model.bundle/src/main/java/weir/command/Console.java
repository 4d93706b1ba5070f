package weir.command;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.osgi.annotation.versioning.ProviderType;
import weir.api.JsonResult;

/**
 * Where one call of a command speaks: its result goes to standard output, and all else to standard
 * error. Safe to use from any thread. No control code in a text gets through.
 */
@ProviderType
public interface Console {
  /**
   * Prints the text unless it is empty, or with {@code --json} the result, and returns the result.
   * Its JSON is that of a {@link JsonResult}, or else made from its records, maps and lists.
   */
  <T> T show(T result, Supplier<String> text);

  /** Whether {@code --json} was given. */
  boolean wantsJson();

  /** Prints part of the result's text at once. With {@code --json} it is a {@link #note}. */
  void println(String text);

  /** Tells of something that makes the result doubtful. */
  void warn(String message);

  /** Tells of something that is neither result nor warning. */
  void note(String message);

  /** Tells of something in the background, also after the command has ended. Spares the prompt. */
  void announce(String message);

  /** Announces a failure, which a script's exit code or a container's log will show. */
  void announceFailure(String message);

  /** Starts to follow some work, which shows on a terminal once it has taken two seconds. */
  Progress progress(String label);

  /** Does work whose length is not known, and shows the time taken if it is long. */
  default <T> T during(String label, Supplier<T> work) {
    Progress progress = progress(label);
    try (progress) {
      return work.get();
    }
  }

  /** The terminal that the result goes to. Empty where it goes to a file or a pipe. */
  Optional<Terminal> terminal();

  /**
   * The command line that gives this call's figures again, with the plug-ins that are loaded. It
   * leaves out flags that change no figure, such as {@code --out} and {@code --threads}.
   */
  String commandLine();

  /** Joins words into a line that both Weir's shell and a POSIX shell read back as those words. */
  static String quote(List<String> words) {
    // In Weir's shell, an equals sign at the start would make the command an assignment.
    return words.stream()
        .map(it -> it.matches("(?!=)[\\w./:,=+@-]+") ? it : "'" + it.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
