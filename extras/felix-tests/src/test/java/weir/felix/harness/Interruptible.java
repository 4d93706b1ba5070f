package weir.felix.harness;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lets a program hear Ctrl-C. A build that a script starts in the background ignores it, all its
 * children inherit that, and neither Java nor sh can undo it.
 */
final class Interruptible {
  /** Without the block, perl would split a lone path at its spaces. */
  private static final String RESET = "$SIG{INT} = 'DEFAULT'; exec {$ARGV[0]} @ARGV or die $!";

  private static final List<String> PREFIX =
      isIgnored() ? List.of("perl", "-e", RESET, "--") : List.of();

  private Interruptible() {}

  /** The command line that starts a program so, under the process id that Java is told. */
  static List<String> of(List<String> command) {
    return Stream.concat(PREFIX.stream(), command.stream()).toList();
  }

  private static boolean isIgnored() {
    try {
      return new ProcessBuilder("sh", "-c", "kill -s INT $$").start().waitFor() == 0;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
