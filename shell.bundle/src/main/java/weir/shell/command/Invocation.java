package weir.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command line that repeats a run or an experiment, for a POSIX shell. */
public final class Invocation {
  /** These say where and how the work is done, and change no figure. */
  private static final Set<String> INCIDENTAL =
      Set.of("--out", "--shard", "--spark", "--threads", "--json", "--report", "--series");

  /** What is loaded stands in for these, since there are other ways to load it. */
  private static final Set<String> LOADING = Set.of("--plugin", "--plugins");

  /** In Weir's shell, an equals sign at the start would make the command an assignment. */
  private static final Pattern PLAIN = Pattern.compile("(?!=)[\\w./:,=+@-]+");

  private Invocation() {}

  /** A command as it was given, with the options that load the plug-ins of this process. */
  public static String of(CommandSpec command, @Nullable PluginLoader plugins) {
    List<String> words = new ArrayList<>(List.of("weir", command.name()));
    for (ArgSpec positional : command.positionalParameters()) {
      words.addAll(positional.originalStringValues());
    }
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
      if (INCIDENTAL.contains(option.longestName()) || LOADING.contains(option.longestName())) {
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
    if (plugins != null) {
      words.addAll(plugins.options());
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
