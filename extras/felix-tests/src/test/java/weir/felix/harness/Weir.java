package weir.felix.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Calls the checkout's {@code ./weir} as a user does. */
public final class Weir {
  public static final Path CHECKOUT = Path.of(System.getProperty("weir.checkout"));
  public static final Path LAUNCHER = CHECKOUT.resolve("weir");
  public static final Path RUNTIME = CHECKOUT.resolve("cnf/runtime/target/weir.jar");

  private final ProcessBuilder builder = new ProcessBuilder();

  private Weir(Path folder) {
    builder.directory(folder.toFile());
    with("WEIR_BUILD", "never");
    // Most calls are over before optimised code would pay for its compiling.
    with("WEIR_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    with("WEIR_HISTORY", folder.resolve(".history").toString());
  }

  /** With that working folder. */
  public static Weir in(Path folder) {
    return new Weir(folder);
  }

  /** Sets an environment variable. */
  public Weir with(String variable, String value) {
    builder.environment().put(variable, value);
    return this;
  }

  /** Runs {@code ./weir ARGUMENTS} to its end, with no input. */
  public Result run(String... arguments) {
    return start(arguments).finish();
  }

  /** Runs a script through {@code ./weir -c}. */
  public Result script(String script) {
    return run("-c", script);
  }

  /** Starts {@code ./weir ARGUMENTS}, to be fed lines, watched or signalled. */
  public Running start(String... arguments) {
    List<String> command = new ArrayList<>(List.of(LAUNCHER.toString()));
    command.addAll(List.of(arguments));
    return launch(command);
  }

  /** Starts any program in the same folder and environment. */
  public Running launch(List<String> command) {
    try {
      return new Running(builder.command(Interruptible.of(command)).start());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
