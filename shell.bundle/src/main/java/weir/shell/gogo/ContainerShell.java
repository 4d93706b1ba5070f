package weir.shell.gogo;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.System.Logger.Level;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.command.CommandFailure;
import weir.model.extension.Extensions;
import weir.shell.command.Outlet;
import weir.shell.command.ShellConsole;
import weir.shell.dispatch.Dispatcher;
import weir.shell.dispatch.ExitCode;
import weir.shell.dispatch.PluginOptions;

/**
 * Runs commands in someone else's shell, as in a stock Felix or Karaf. Karaf exports no class of
 * Gogo's runtime, so only Gogo's API may be used here.
 *
 * <p>A command prints its result itself, so that redirections and scripts see it. Such a shell then
 * prints what was returned, for which this converter gives an empty text, once.
 */
final class ContainerShell implements GogoCommands.Caller, Converter {

  private final Extensions extensions;
  private final Dispatcher dispatcher;
  private final Queue<WeakReference<Object>> printed = new ConcurrentLinkedQueue<>();

  ContainerShell(Extensions extensions, Dispatcher dispatcher) {
    this.extensions = extensions;
    this.dispatcher = dispatcher;
    dispatcher.watchOnlyNamedFolders();
  }

  @Override
  public @Nullable Object call(CommandSession session, String name, List<String> arguments)
      throws Exception {
    Process process = Process.Utils.current();
    // Gogo takes any scope's 'help' for the bare word, which belongs to the container.
    if (name.equals("help")
        && process != null
        && !process.job().command().toString().contains("weir:help")
        && session.get("felix:help") instanceof Function own) {
      return own.execute(session, new ArrayList<>(arguments));
    }
    ShellConsole console =
        ShellConsole.of(
                writer(process == null ? System.out : process.out()), writer(session.getConsole()))
            .withErrors(writer(process == null ? System.err : process.err()))
            .withLog(this::log);
    try {
      return returned(dispatcher.run(name, arguments, new PluginOptions(), console), process);
    } catch (Exception | Error e) {
      String message = ExitCode.message(e);
      // A typo is no fault, but a refused plug-in is.
      if (!(e instanceof BadInputException) && !ExitCode.isInterruption(e)) {
        log("error: " + message);
      } else if (name.equals("load") || arguments.contains("--plugin")) {
        log("warning: " + message);
      }
      throw e instanceof BadInputException refusal ? refusal : new CommandFailure(message, e);
    }
  }

  private @Nullable Object returned(@Nullable Object result, @Nullable Process process) {
    if (result == null || process == null) {
      return result;
    }
    // Gogo would print a result into a pipe, and a string without asking a converter.
    List<Process> pipeline = process.job().processes();
    if (!process.equals(pipeline.get(pipeline.size() - 1)) || result instanceof CharSequence) {
      return null;
    }
    Object value = result instanceof JsonElement tree ? new Fields(tree, null) : result;
    printed.removeIf(old -> old.get() == null);
    printed.add(new WeakReference<>(value));
    return value;
  }

  @Override
  public @Nullable CharSequence format(Object target, int level, Converter escape) {
    return printed.removeIf(old -> old.refersTo(target)) ? "" : null;
  }

  @Override
  public @Nullable Object convert(Class<?> type, Object in) {
    return null;
  }

  /** Logs a console's message, whose level is its first word. */
  private void log(String message) {
    Level level =
        message.startsWith("error: ")
            ? Level.ERROR
            : message.startsWith("warning: ") ? Level.WARNING : Level.INFO;
    extensions.log(level, message.replaceFirst("^(error|warning): ", ""));
  }

  private static Writer writer(OutputStream stream) {
    return new OutputStreamWriter(Outlet.failing(stream, "the console"), UTF_8);
  }
}
