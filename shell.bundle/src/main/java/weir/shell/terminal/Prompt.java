package weir.shell.terminal;

import java.io.IOError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import weir.shell.command.ShellConsole;
import weir.shell.dispatch.ExitCode;
import weir.shell.gogo.ExitRequest;
import weir.shell.gogo.Session;
import weir.shell.syntax.Translator;

/** Reads lines from a person and runs them. Neither a failure nor Ctrl-C ends it. */
public final class Prompt {
  private static final String PROMPT = "weir> ";

  private final TerminalScreen screen;
  private final Session session;
  private final ShellConsole console;
  private final LineReader reader;

  public Prompt(
      TerminalScreen screen, Session session, Completion completion, ShellConsole console) {
    this.screen = screen;
    this.session = session;
    this.console = console;
    reader =
        LineReaderBuilder.builder()
            .appName("weir")
            .terminal(screen.terminal())
            .parser(new TypedLine.Reader())
            .completer(completion)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, false)
            .option(LineReader.Option.AUTO_REMOVE_SLASH, false)
            .variable(LineReader.COMPLETION_STYLE_LIST_BACKGROUND, "bg:default")
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "  ... ")
            .variable(LineReader.ERRORS, 0)
            .build();
    historyFile().ifPresent(file -> reader.setVariable(LineReader.HISTORY_FILE, file));
  }

  /**
   * Runs until the input ends.
   *
   * @param interrupt what Ctrl-C does while a command runs
   * @throws ExitRequest if the user asks to leave
   */
  public void run(Runnable interrupt) {
    screen.terminal().handle(Terminal.Signal.INT, signal -> interrupt.run());
    screen.setPrompt(reader);
    for (String line = read(); line != null; line = read()) {
      try {
        session.execute(Translator.statements(line));
      } catch (ExitRequest e) {
        throw e;
      } catch (Exception | Error e) {
        ExitCode.report(e, console);
      }
    }
  }

  private @Nullable String read() {
    // A Ctrl-C that came just as the command ended is spent.
    Thread.interrupted();
    try {
      return reader.readLine(PROMPT);
    } catch (UserInterruptException e) {
      return "";
    } catch (EndOfFileException | IOError e) {
      return null;
    }
  }

  /** Where that cannot be written, the history lasts for the session. */
  private static Optional<Path> historyFile() {
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    String named = System.getenv("WEIR_HISTORY");
    Path file = (named == null ? Path.of(home, ".weir_history") : Path.of(named)).toAbsolutePath();
    Path target = Files.exists(file) ? file : file.getParent();
    return target != null && Files.isWritable(target) && !Files.isDirectory(file)
        ? Optional.of(file)
        : Optional.empty();
  }
}
