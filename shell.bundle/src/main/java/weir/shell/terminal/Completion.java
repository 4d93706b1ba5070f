package weir.shell.terminal;

import java.util.ArrayList;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import weir.model.extension.BrokenExtensionException;
import weir.model.guard.PluginFault;
import weir.model.guard.Watchdog;
import weir.shell.dispatch.Call;
import weir.shell.dispatch.Commands;
import weir.sim.Catalog;
import weir.sim.Weir;

/** Tab completion: works out from a command's own options what kind of word comes next. */
public final class Completion implements Completer {
  private final Commands commands;
  private final Candidates values;

  public Completion(Commands commands, Catalog catalog, Weir weir) {
    this.commands = commands;
    this.values = new Candidates(commands, catalog, weir);
  }

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    candidates.addAll(candidates(line.words()));
  }

  /** What may stand for the last word. */
  List<Candidate> candidates(List<String> words) {
    String typed = words.get(words.size() - 1);
    if (words.size() == 1) {
      return values.of("COMMAND", "", typed);
    }
    if (commands.find(words.get(0)).isEmpty()) {
      return values.of("FILE", "", typed);
    }
    List<String> before = words.subList(1, words.size() - 1);
    try (Call call = commands.open(words.get(0))) {
      return Watchdog.call(Watchdog.DEFAULT_LIMIT, () -> arguments(call.spec(), before, typed));
    } catch (BrokenExtensionException | PluginFault broken) {
      // Running the command will tell what is wrong with it.
      return List.of();
    }
  }

  private List<Candidate> arguments(CommandSpec spec, List<String> before, String typed) {
    int position = 0;
    OptionSpec open = null;
    for (String word : before) {
      if ((open == null || isOptional(open)) && word.startsWith("-")) {
        OptionSpec option = word.contains("=") ? null : spec.findOption(word);
        open = option != null && option.arity().max() > 0 ? option : null;
      } else {
        position += open == null ? 1 : 0;
        open = null;
      }
    }
    if (open != null && !(isOptional(open) && typed.startsWith("-"))) {
      return value(open, "", typed);
    }
    if (typed.startsWith("-") && typed.contains("=")) {
      int split = typed.indexOf('=') + 1;
      OptionSpec option = spec.findOption(typed.substring(0, split - 1));
      return option == null
          ? List.of()
          : value(option, typed.substring(0, split), typed.substring(split));
    }
    int index = position;
    return spec.positionalParameters().stream()
        .filter(parameter -> !typed.startsWith("-") && parameter.index().contains(index))
        .findFirst()
        .map(parameter -> value(parameter, "", typed))
        .orElseGet(() -> flags(spec));
  }

  /** Whether a flag may stand without its value. */
  private static boolean isOptional(OptionSpec option) {
    return option.arity().min() == 0;
  }

  private List<Candidate> value(ArgSpec argument, String prefix, String typed) {
    if (argument.completionCandidates() == null) {
      return values.of(argument.paramLabel(), prefix, typed);
    }
    List<Candidate> choices = new ArrayList<>();
    argument.completionCandidates().forEach(choice -> choices.add(new Candidate(prefix + choice)));
    return choices;
  }

  private static List<Candidate> flags(CommandSpec spec) {
    return spec.options().stream()
        .filter(option -> !option.hidden())
        .map(option -> new Candidate(option.longestName()))
        .toList();
  }
}
