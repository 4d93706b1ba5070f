package weir.shell.dispatch;

import com.google.gson.JsonIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.CommandFailure;
import weir.command.Console;
import weir.model.extension.Extension;
import weir.model.extension.Extensions;
import weir.model.guard.PluginFault;
import weir.model.input.Spelling;
import weir.shell.command.ShellConsole;

/** One call of a command: its arguments, parsed by picocli into the command's fields. */
public final class Call implements AutoCloseable {
  private static final int HELP_WIDTH = 100;

  /** These change no figure, or load plug-ins, which can be loaded in other ways too. */
  private static final Pattern INCIDENTAL =
      Pattern.compile("--(out|shard|spark|threads|json|report|series|plugins?)");

  private final Command command;
  private final Extension<Command> manual;
  private final Runnable release;
  private final PluginOptions plugins = new PluginOptions();
  private final CommandLine parser;

  /** Throws a {@link PluginFault} if picocli refuses the command's annotations. */
  Call(Command command, Extension<Command> manual, Runnable release) {
    this.command = command;
    this.manual = manual;
    this.release = release;
    try {
      parser = parser(CommandSpec.forAnnotatedObjectLenient(command).name(manual.name()));
    } catch (CommandLine.PicocliException e) {
      close();
      throw new PluginFault(
          "has wrong annotations in "
              + command.getClass().getName()
              + ": "
              + plain(String.valueOf(e.getMessage())));
    }
  }

  private CommandLine parser(CommandSpec spec) {
    spec.addOption(
        OptionSpec.builder("--json").description("Print one JSON object on one line.").build());
    spec.addMixin("plugins", CommandSpec.forAnnotatedObject(plugins));
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    CommandLine made =
        new CommandLine(spec).setExpandAtFiles(false).setPosixClusteredShortOptionsAllowed(false);
    made.setCaseInsensitiveEnumValuesAllowed(true);
    Converters.register(made);
    return made;
  }

  /** Runs a command that was made by hand, outside Felix, and returns its exit code. */
  public static int run(Command command, ShellConsole console, String... arguments) {
    try {
      Call call = new Call(command, new Extensions().add(Command.class, command), () -> {});
      if (call.parse(List.of(arguments))) {
        call.run(console, List::of);
      } else {
        console.println(call.help());
      }
      return ExitCode.SUCCESS;
    } catch (Exception | Error e) {
      return ExitCode.report(e, console);
    }
  }

  /** Fills in the command's fields, and tells whether to run it rather than show its help. */
  boolean parse(List<String> arguments) {
    try {
      return !parser.parseArgs(arguments.toArray(new String[0])).isUsageHelpRequested();
    } catch (ParameterException e) {
      if (e.getCause() instanceof BadInputException refusal) {
        throw refusal;
      }
      throw new BadInputException(manual.name() + ": " + explain(e, arguments), e);
    }
  }

  /**
   * Runs the command, sees that its result is printed, and returns that.
   *
   * @param loaded the options that load the plug-ins of this process
   */
  @Nullable Object run(ShellConsole session, Supplier<List<String>> loaded) throws Exception {
    ParseResult given = parser.getParseResult();
    ShellConsole console =
        session.forCall(given.hasMatchedOption("--json"), () -> line(loaded.get()));
    try {
      Object result = command.run(console);
      console.finish(result);
      return result;
    } catch (BadInputException e) {
      // A flag that was not given is not at fault: 'slots' may stand in the scenario's file.
      String flag = "--" + e.path();
      boolean missing = e.code() == BadInputException.Code.MISSING;
      String message = String.valueOf(e.getMessage());
      OptionSpec option = spec().optionsMap().get(flag);
      if (option == null
          || message.startsWith(flag)
          || !(missing || given.matchedOptions().contains(option))) {
        throw e;
      }
      boolean startsWithValue =
          option.originalStringValues().stream().anyMatch(value -> message.startsWith(value + ":"));
      throw new BadInputException(flag + (startsWithValue ? " " : ": ") + message, e);
    } catch (JsonIOException e) {
      throw new CommandFailure(
          manual
              + " returned a result that has no JSON: use records, maps and lists. "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
          e);
    } catch (Exception | Error e) {
      if (isPlugin() && ExitCode.isInterruption(e)) {
        console.note(manual + " was interrupted" + PluginFault.place(e.getStackTrace()) + ".");
      } else if (isPlugin() && !ExitCode.namesItsCause(e)) {
        throw new CommandFailure(manual + " " + PluginFault.of(e).getMessage() + ".", e);
      }
      throw e;
    }
  }

  private String line(List<String> loaded) {
    List<String> words = new ArrayList<>(List.of("weir", manual.name()));
    spec().positionalParameters().forEach(it -> words.addAll(it.originalStringValues()));
    for (OptionSpec option : parser.getParseResult().matchedOptionsSet()) {
      String flag = option.longestName();
      if (INCIDENTAL.matcher(flag).matches()) {
        continue;
      }
      if (option.arity().max() == 0) {
        words.add(flag);
      } else {
        option.originalStringValues().forEach(it -> words.addAll(List.of(flag, it)));
      }
    }
    words.addAll(loaded);
    return Console.quote(words);
  }

  boolean isPlugin() {
    return !command.getClass().getName().startsWith("weir.");
  }

  /** Gives the command's instance back. */
  @Override
  public void close() {
    release.run();
  }

  PluginOptions plugins() {
    return plugins;
  }

  /** The options and parameters that the command takes. */
  public CommandSpec spec() {
    return parser.getCommandSpec();
  }

  /** How to call the command, with examples. */
  public String help() {
    List<String> paragraphs = new ArrayList<>(List.of(manual.text("summary") + "."));
    manual.texts("details").forEach(paragraph -> paragraphs.addAll(List.of("", paragraph)));
    paragraphs.add("");
    spec()
        .usageMessage()
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(30)
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .description(paragraphs.stream().map(p -> p.replace("%", "%%")).toArray(String[]::new));
    parser.setSeparator(" ");
    String usage = parser.getUsageMessage(Help.Ansi.OFF).replace("\r\n", "\n");
    List<String> examples = manual.texts("examples");
    return examples.isEmpty()
        ? usage.stripTrailing()
        : usage + "\nExamples:\n  " + String.join("\n  ", examples);
  }

  private String explain(ParameterException problem, List<String> arguments) {
    // A mistyped flag explains whatever else went wrong, such as a parameter that seems missing.
    List<String> unmatched =
        problem instanceof UnmatchedArgumentException e ? e.getUnmatched() : arguments;
    List<String> flags = spec().options().stream().map(OptionSpec::longestName).toList();
    for (String word : unmatched) {
      String flag = word.split("=", 2)[0];
      if (flag.matches("--?[A-Za-z].*") && spec().findOption(flag) == null) {
        return "Unknown flag '" + flag + "'. " + Spelling.suggest(flag, flags);
      }
    }
    if (problem instanceof OverwrittenOptionException e
        && e.getOverwritten() instanceof OptionSpec option) {
      return option.longestName() + " is given twice. Keep one.";
    }
    String what =
        problem instanceof UnmatchedArgumentException
            ? "'" + unmatched.get(0) + "' is one argument too many"
            : plain(String.valueOf(problem.getMessage()));
    return what
        + (manual.texts("examples").isEmpty()
            ? ". See: help " + manual.name()
            : ". Example: " + Overview.example(manual).orElse(manual.name()));
  }

  /** picocli's message without its jargon. */
  private static String plain(String message) {
    return message
        .replaceFirst("^Error: ", "")
        .replaceFirst("\\.$", "")
        .replaceFirst("^Invalid value for positional parameter at index \\S+ \\((.*?)\\)", "$1")
        .replaceFirst("^Invalid value for option '(.*?)'( \\(.*?\\))?", "$1")
        .replaceFirst(
            "^(?:Missing required|Expected) parameter for option '(.*?)'.*", "$1 needs a value")
        .replaceFirst("^Missing required parameters?: (.*)", "It needs $1");
  }
}
