package weir.shell.dispatch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A command that comes with Gogo or Felix, or that only a script needs, as help shows it. */
public record Builtin(String name, String summary, String example) {
  /** Felix's own. */
  public static final List<Builtin> FELIX =
      List.of(
          new Builtin("lb", "List the bundles, with their numbers", "lb weir"),
          new Builtin("install", "Install a bundle without starting it", "install mine.jar"),
          new Builtin("start", "Start a bundle, by number or symbolic name", "start weir.policy"),
          new Builtin("stop", "Stop a bundle", "stop weir.policy"),
          new Builtin("update", "Read a bundle again, or from another file", "update 15 new.jar"),
          new Builtin("uninstall", "Remove a bundle", "uninstall 15"),
          new Builtin("headers", "Show a bundle's manifest", "headers weir.policy"));

  /** Those for scripts and pipes. */
  public static final List<Builtin> SCRIPTING =
      List.of(
          new Builtin("echo", "Print words", "echo seed $seed"),
          new Builtin("sleep", "Wait for some seconds", "sleep 0.5"),
          new Builtin("source", "Run a script in this session", "source setup.gosh"),
          new Builtin("each", "Loop over a list", "each [1 2 3] { run paper --seed $it }"),
          new Builtin("if", "Run a block if another gives true", "if { %(n > 1) } { status }"),
          new Builtin("not", "Give true if a block does not", "not { %(n > 1) }"),
          new Builtin("while", "Loop while a block gives true", "while { true } { step 100 }"),
          new Builtin(
              "until",
              "Loop until a block gives true",
              "n = 0; until { %(n > 9) } { n = %(n + 1) }"),
          new Builtin("break", "Leave a loop", "each [1 2] { echo $it; break }"),
          new Builtin("continue", "Go to a loop's next round", "each [1 2] { continue }"),
          new Builtin("throw", "Fail with a message", "throw 'not settled'"),
          new Builtin("try", "Go on after a failure", "try { close } catch { echo none open }"),
          new Builtin("cat", "Print files", "cat series.csv"),
          new Builtin(
              "grep",
              "Keep the lines that match (-i any case, -v the others, -c count)",
              "policies | grep dual"),
          new Builtin("head", "Keep the first lines", "queues | head -n 5"),
          new Builtin("tail", "Keep the last lines", "tail -n 1 series.csv"),
          new Builtin("sort", "Sort lines", "lb | sort"),
          new Builtin("wc", "Count lines", "wc -l series.csv"),
          new Builtin("ls", "List files", "ls examples"),
          new Builtin("pwd", "Print the working folder", "pwd"),
          new Builtin("clear", "Clear the terminal", "clear"),
          new Builtin("exit", "Leave, with an exit code if one is given", "exit"),
          new Builtin("quit", "The same as exit", "quit"));

  private static final Map<String, Builtin> ALL = new LinkedHashMap<>();

  static {
    Stream.concat(FELIX.stream(), SCRIPTING.stream()).forEach(it -> ALL.put(it.name(), it));
  }

  static List<Builtin> all() {
    return List.copyOf(ALL.values());
  }

  public static Optional<Builtin> named(String name) {
    return Optional.ofNullable(ALL.get(name));
  }
}
