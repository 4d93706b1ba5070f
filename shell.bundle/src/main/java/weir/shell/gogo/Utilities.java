package weir.shell.gogo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.gogo.runtime.Token;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.command.CommandFailure;
import weir.shell.command.ShellConsole;

/** Gogo's loops and the small commands of scripts, made to fail as every other command does. */
final class Utilities {
  private static final List<String> CONTROL =
      List.of("each", "if", "not", "while", "until", "break", "continue", "try", "throw");

  private Utilities() {}

  static Map<String, Function> functions(ShellConsole console) {
    Map<String, Function> functions = new HashMap<>(new TextTools(console).functions());
    for (String name : CONTROL) {
      functions.put(name, (session, arguments) -> new Control().run(session, name, arguments));
    }
    functions.put("echo", (session, arguments) -> echo(GogoWords.of(arguments), console));
    functions.put("sleep", (session, arguments) -> sleep(GogoWords.of(arguments)));
    functions.put("exit", (session, arguments) -> exit(GogoWords.of(arguments)));
    functions.put("quit", (session, arguments) -> exit(GogoWords.of(arguments)));
    functions.put("clear", (session, arguments) -> clear(Streams.current(console)));
    functions.put(
        "cd",
        (session, arguments) -> {
          throw new BadInputException(
              "Java cannot change its folder. Start Weir in the other one.");
        });
    return functions;
  }

  private static @Nullable Object echo(List<String> words, ShellConsole console) {
    Streams.current(console).copy(String.join(" ", words));
    return null;
  }

  private static @Nullable Object clear(ShellConsole console) {
    console.draw(console.terminal().isPresent() ? "\033[H\033[2J" : "");
    return null;
  }

  private static @Nullable Object sleep(List<String> words) throws InterruptedException {
    if (words.size() != 1 || !words.get(0).matches("\\d+\\.?\\d*|\\.\\d+")) {
      throw new BadInputException("sleep takes a number of seconds. Example: sleep 0.5");
    }
    Thread.sleep(Math.round(1000 * Double.parseDouble(words.get(0))));
    return null;
  }

  private static Object exit(List<String> words) {
    String code = words.isEmpty() ? "0" : String.join(" ", words);
    if (!code.matches("\\d{1,3}") || Integer.parseInt(code) > 255) {
      throw new BadInputException("exit takes a code from 0 to 255, or none. Example: exit 1");
    }
    throw new ExitRequest(Integer.parseInt(code));
  }

  private static final class Control extends Procedural {
    @Nullable Object run(CommandSession session, String name, List<Object> arguments)
        throws Exception {
      List<Object> words = new ArrayList<>(List.of(name));
      arguments.forEach(
          word ->
              words.add(word instanceof Token || word instanceof Fields ? word.toString() : word));
      Process process = Process.Utils.current();
      try {
        return run(session, process, words.toArray());
      } catch (HelpException e) {
        process.out().println(e.getMessage());
        return null;
      } catch (OptionException e) {
        throw new BadInputException(name + ": " + e.getMessage(), e);
      } catch (ThrownException e) {
        Throwable thrown = Objects.requireNonNullElse(e.getCause(), e);
        throw new CommandFailure(
            Objects.requireNonNullElse(thrown.getMessage(), "Thrown."), thrown);
      } catch (Exception | Error e) {
        throw e;
      } catch (Throwable e) {
        throw new ExecutionException(e);
      }
    }
  }
}
