package weir.shell.launch;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import weir.api.BadInputException;
import weir.model.document.ScenarioDocument;
import weir.model.input.Spelling;
import weir.shell.dispatch.PluginOptions;

/**
 * What the arguments of {@code weir} ask for.
 *
 * @param words the command, the script's text or the script's file, and then its arguments
 */
record Arguments(Mode mode, PluginOptions plugins, List<String> words) {
  static final String USAGE =
      """
      Weir simulates and compares policies for the online control of service chains.

      Usage:
        weir                        Open the shell, or run the commands on standard input
        weir COMMAND [ARG...]       Run one command
        weir -c 'COMMAND; COMMAND'  Run a script, up to its first failure
        weir FILE.gosh [ARG...]     Run a script from a file

      Options:
        --plugin FILE  First load a plug-in from a .java file or a bundle. May be repeated.
        --plugins DIR  Load plug-ins from this folder, not from ./plugins.
        -h, --help     Show this help.
        -V, --version  Show the version.

      The exit code is 0, 2 for bad input or usage, and 1 for any other failure.
      """;

  private static final List<String> FLAGS =
      List.of("--help", "--version", "--plugin", "--plugins", "-c");

  enum Mode {
    HELP,
    VERSION,
    COMMAND,
    TEXT,
    FILE,
    INPUT
  }

  /**
   * Reads the arguments.
   *
   * @param commands names that are never taken for a script's file
   */
  static Arguments parse(List<String> arguments, Set<String> commands) {
    PluginOptions plugins = new PluginOptions();
    Deque<String> rest = new ArrayDeque<>(arguments);
    String script = null;
    while (!rest.isEmpty() && rest.peek().startsWith("-")) {
      String[] option = rest.pop().split("=", 2);
      switch (option[0]) {
        case "-h", "--help" -> {
          return rest.isEmpty() || !commands.contains(rest.peek())
              ? new Arguments(Mode.HELP, plugins, List.of())
              : new Arguments(Mode.COMMAND, plugins, List.of("help", rest.peek()));
        }
        case "-V", "--version" -> {
          return new Arguments(Mode.VERSION, plugins, List.of());
        }
        case "-c" -> {
          if (script != null) {
            throw new BadInputException(
                "-c is given twice. Give one script, with ';' between its commands.");
          }
          script = value(option, rest, "-c 'open paper; step 100; status'");
        }
        case "--plugin" -> plugins.addFile(value(option, rest, "--plugin Mine.java"));
        case "--plugins" -> plugins.setFolder(value(option, rest, "--plugins policies"));
        default ->
            throw new BadInputException(
                "Unknown flag '"
                    + option[0]
                    + "'. "
                    + Spelling.suggest(option[0], FLAGS)
                    + " A command's own flags go after its name.");
      }
    }
    if (script != null) {
      if (!rest.isEmpty()) {
        throw new BadInputException(
            "'" + rest.peek() + "' is one argument too many. Put the whole script in quotes.");
      }
      return new Arguments(Mode.TEXT, plugins, List.of(script));
    }
    if (rest.isEmpty()) {
      return new Arguments(Mode.INPUT, plugins, List.of());
    }
    boolean file = !commands.contains(rest.peek()) && isScript(rest.peek());
    return new Arguments(file ? Mode.FILE : Mode.COMMAND, plugins, List.copyOf(rest));
  }

  private static boolean isScript(String word) {
    if (word.toLowerCase(Locale.ROOT).endsWith(".gosh")) {
      return true;
    }
    if (word.matches("(?i).*\\.(json|graphml|gml|xml|csv)")
        || ScenarioDocument.builtIn().contains(word)) {
      throw new BadInputException(
          "'" + word + "' is no command. Name one, as in: weir run " + word);
    }
    return new File(word).exists() && !new File(word).isDirectory();
  }

  private static String value(String[] option, Deque<String> rest, String example) {
    if (option.length == 1 && rest.isEmpty()) {
      throw new BadInputException(option[0] + " needs a value. Example: weir " + example);
    }
    return option.length == 2 ? option[1] : rest.pop();
  }
}
