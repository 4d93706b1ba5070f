package weir.shell.gogo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import weir.api.BadInputException;
import weir.command.CommandFailure;
import weir.model.input.TextFile;
import weir.shell.command.ShellConsole;

/**
 * The few tools that pipes need. Those of gogo.jline report no failure, need a terminal, and miss
 * files whose names have spaces.
 */
final class TextTools {
  private static final int DEFAULT_LINES = 10;

  private final ShellConsole console;

  TextTools(ShellConsole console) {
    this.console = console;
  }

  Map<String, Function> functions() {
    return Map.of(
        "cat", tool(TextTools::lines),
        "grep", tool(TextTools::grep),
        "head", tool(words -> end(words, true)),
        "tail", tool(words -> end(words, false)),
        "sort", tool(words -> lines(words).stream().sorted().toList()),
        "wc", tool(TextTools::count),
        "ls", tool(TextTools::list),
        "pwd", tool(words -> List.of(Path.of("").toAbsolutePath().toString())));
  }

  private interface Tool {
    List<String> apply(List<String> words) throws IOException;
  }

  private Function tool(Tool tool) {
    return (session, arguments) -> {
      List<String> lines = tool.apply(GogoWords.of(arguments));
      if (!lines.isEmpty()) {
        Streams.current(console).copy(String.join("\n", lines));
      }
      return null;
    };
  }

  /** The lines of some files, or else of what is piped in. */
  private static List<String> lines(List<String> files) throws IOException {
    if (files.isEmpty()) {
      return new String(Process.Utils.current().in().readAllBytes(), UTF_8).lines().toList();
    }
    List<String> lines = new ArrayList<>();
    for (String file : files) {
      if (file.startsWith("-")) {
        throw new BadInputException("Unknown flag '" + file + "'. 'help COMMAND' has an example.");
      }
      TextFile.read(Path.of(file)).text().lines().forEach(lines::add);
    }
    return lines;
  }

  private static List<String> grep(List<String> words) throws IOException {
    boolean anyCase = words.remove("-i");
    boolean inverted = words.remove("-v");
    boolean counted = words.remove("-c");
    if (words.isEmpty() || words.get(0).startsWith("-")) {
      throw new BadInputException("grep takes -i, -v and -c, and a pattern. Example: grep -i cost");
    }
    Pattern pattern = Pattern.compile(words.remove(0), anyCase ? Pattern.CASE_INSENSITIVE : 0);
    List<String> found =
        lines(words).stream().filter(line -> pattern.matcher(line).find() != inverted).toList();
    if (found.isEmpty() && !counted) {
      throw new CommandFailure("grep: No line is left by '" + pattern + "'.");
    }
    return counted ? List.of(Integer.toString(found.size())) : found;
  }

  private static List<String> end(List<String> words, boolean first) throws IOException {
    boolean given = words.remove("-n") || (!words.isEmpty() && words.get(0).startsWith("-"));
    if (given && (words.isEmpty() || !words.get(0).matches("(-n?)?\\d{1,9}"))) {
      throw new BadInputException("head and tail take a number of lines. Example: head -n 5");
    }
    int wanted = given ? Integer.parseInt(words.remove(0).replaceFirst("-n?", "")) : DEFAULT_LINES;
    List<String> lines = lines(words);
    int kept = Math.min(wanted, lines.size());
    return first ? lines.subList(0, kept) : lines.subList(lines.size() - kept, lines.size());
  }

  private static List<String> count(List<String> words) throws IOException {
    words.remove("-l");
    return List.of(Integer.toString(lines(words).size()));
  }

  private static List<String> list(List<String> paths) throws IOException {
    List<String> names = new ArrayList<>();
    for (String path : paths.isEmpty() ? List.of(".") : paths) {
      if (Files.isRegularFile(Path.of(path))) {
        names.add(path);
        continue;
      }
      try (Stream<Path> files = Files.list(Path.of(path))) {
        files
            .map(file -> file.getFileName() + (Files.isDirectory(file) ? "/" : ""))
            .filter(name -> !name.startsWith("."))
            .sorted()
            .forEach(names::add);
      }
    }
    return names;
  }
}
