package weir.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command line that repeats a run or an experiment, for a POSIX shell. */
public final class Invocation {
  /** These say where and how the work is done, and change no figure. */
  private static final Set<String> INCIDENTAL =
      Set.of("--out", "--shard", "--spark", "--threads", "--json", "--report", "--series");

  private static final Pattern PLAIN = Pattern.compile("[\\w./:,=+@-]+");

  private Invocation() {}

  public static String of(CommandSpec command) {
    List<String> words = new ArrayList<>(List.of("weir", command.name()));
    for (ArgSpec positional : command.positionalParameters()) {
      words.addAll(positional.originalStringValues());
    }
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
      if (INCIDENTAL.contains(option.longestName())) {
        continue;
      }
      if (option.arity().max() == 0) {
        words.add(option.longestName());
      } else {
        option
            .originalStringValues()
            .forEach(it -> words.addAll(List.of(option.longestName(), it)));
      }
    }
    return of(words);
  }

  public static String of(List<String> words) {
    return words.stream().map(Invocation::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
