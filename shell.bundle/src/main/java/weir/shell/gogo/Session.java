package weir.shell.gogo;

import java.io.EOFException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.felix.gogo.runtime.Closure;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.CommandSessionImpl;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.command.Command;
import weir.model.extension.Extension;
import weir.model.input.Spelling;
import weir.model.text.JsonFields;
import weir.shell.command.ShellConsole;
import weir.shell.dispatch.Builtin;
import weir.shell.dispatch.Dispatcher;
import weir.shell.dispatch.ExitCode;
import weir.shell.dispatch.PluginOptions;
import weir.shell.syntax.Formula;
import weir.shell.syntax.Statement;
import weir.shell.syntax.Translator;

/**
 * A Gogo session in which every statement prints its result and every failure counts, also one
 * inside a pipeline. Interrupting the thread in {@link #execute} stops the statement.
 */
public final class Session {
  /** What Gogo says where a field is read from something that is no result. */
  private static final Pattern NO_RESULT =
      Pattern.compile(
          "Command name evaluates to null: (.*)|Cannot coerce (\\w+)\\(\\) to any of \\[]");

  private final Supplier<CommandSession> sessions;
  private final StrayOutput stray;
  private final Dispatcher dispatcher;
  private final ShellConsole console;
  private final AtomicReference<@Nullable Throwable> hiddenFailure = new AtomicReference<>();
  private final AtomicReference<@Nullable Object> lastResult = new AtomicReference<>();
  private volatile RunningCommands running = new RunningCommands();
  private CommandSession gogo;

  Session(
      Supplier<CommandSession> sessions,
      BundleCommands felix,
      StrayOutput stray,
      Dispatcher dispatcher,
      ShellConsole console) {
    this.sessions = sessions;
    this.stray = stray;
    this.dispatcher = dispatcher;
    this.console = console;
    gogo = open();
    gogo.put(CommandSession.OPTION_NO_GLOB, true);
    gogo.put(Translator.JOIN, (Function) (session, parts) -> String.join("", GogoWords.of(parts)));
    gogo.put(Formula.CALCULATE, (Function) (session, formula) -> Arithmetic.calculate(formula));
    gogo.put(Translator.GLOB, (Function) (session, word) -> GogoWords.glob(word.get(0).toString()));
    gogo.put(
        Translator.UNKNOWN,
        (Function)
            (session, word) -> {
              throw unknown(word.get(0).toString());
            });
    gogo.put(Translator.FIELDS, (Function) (session, printed) -> withFields(printed.get(0)));
    gogo.put(
        GogoCommands.CALLER, (GogoCommands.Caller) (session, name, words) -> call(name, words));
    Utilities.functions(console).forEach(this::defineWithHelp);
    felix.functions().forEach(this::defineWithHelp);
    defineWithHelp("source", (session, arguments) -> source(GogoWords.of(arguments)));
  }

  /** Gives a script its {@code $1}, {@code $2} and {@code $args}. */
  public void setArguments(List<String> arguments) {
    gogo.put("args", new ArrayList<Object>(arguments));
    for (int i = 0; i < arguments.size(); i++) {
      gogo.put(Integer.toString(i + 1), arguments.get(i));
    }
  }

  /** Runs statements up to the first failure that no {@code ||} follows, and throws that. */
  public void execute(List<Statement> statements) throws Exception {
    Exception failure = null;
    for (Statement statement : statements) {
      boolean alternative = statement.after().equals("||");
      if (failure != null && !alternative && !statement.after().equals("&&")) {
        break;
      }
      if (alternative == (failure != null)) {
        if (failure != null) {
          ExitCode.report(failure, console);
        }
        failure = attempt(statement);
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  private @Nullable Exception attempt(Statement statement) throws Exception {
    for (Extension<Command> command : dispatcher.commands().all()) {
      String name = command.name();
      define(name, (session, arguments) -> call(name, GogoWords.of(arguments)));
    }
    hiddenFailure.set(null);
    lastResult.set(null);
    try {
      Object result = gogo.execute(statement.source());
      Throwable hidden = hiddenFailure.get();
      if (hidden != null) {
        return explained(hidden);
      }
      if (result != null && !statement.assigns()) {
        console.println(gogo.format(result, Converter.INSPECT).toString().stripTrailing());
      }
      return null;
    } catch (InterruptedException e) {
      throw Job.Utils.current() == null ? stop(e) : e;
    } catch (ExitRequest e) {
      throw e;
    } catch (Exception e) {
      return explained(Objects.requireNonNullElse(hiddenFailure.get(), e));
    }
  }

  /** Interrupts all of Gogo's threads, and goes on in a session with the same variables. */
  private Exception stop(InterruptedException interruption) throws InterruptedException {
    CommandSession old = gogo;
    RunningCommands stopping = running;
    running = new RunningCommands();
    gogo = open();
    if (old.get(CommandSessionImpl.VARIABLES) instanceof Collection<?> names) {
      names.forEach(name -> gogo.put(name.toString(), old.get(name.toString())));
    }
    boolean idle = stopping.isIdle();
    old.setJobListener(null);
    old.close();
    try {
      return new ExecutionException(idle ? interruption : stopping.await().orElse(interruption));
    } finally {
      dispatcher.abandon(console);
    }
  }

  private CommandSession open() {
    CommandSession session = sessions.get();
    session.setJobListener(
        (job, before, now) -> {
          if (now == Job.Status.Done) {
            hiddenFailure(session, job).ifPresent(e -> hiddenFailure.compareAndSet(null, e));
          }
        });
    return session;
  }

  /** Gogo throws only for a pipeline's last command, and not for an exit code. */
  private static Optional<Throwable> hiddenFailure(CommandSession session, Job job) {
    if (session.get(Closure.PIPE_EXCEPTION) instanceof Exception inPipe) {
      return Optional.of(inPipe.getSuppressed()[0]);
    }
    if (job.result() != null && job.result().exception() == null && job.result().error() != 0) {
      return Optional.of(
          new BadInputException(Spelling.quote(job.command().toString()) + " failed."));
    }
    return Optional.empty();
  }

  /** Variables come before registered commands, so Weir's {@code help} wins over Felix's. */
  private void define(String name, Function function) {
    gogo.put("*:" + name, function);
    gogo.put("weir:" + name, function);
  }

  private void defineWithHelp(String name, Function function) {
    define(
        name,
        (session, arguments) ->
            arguments.size() == 1
                    && "--help".equals(String.valueOf(arguments.get(0)))
                    && !name.equals("echo")
                    && Builtin.named(name).isPresent()
                ? call("help", List.of(name))
                : function.execute(session, arguments));
  }

  /** Gogo gets no result, so that it prints none twice, and {@code ( )} gives the printed text. */
  private @Nullable Object call(String name, List<String> arguments) throws ExecutionException {
    ShellConsole own = Streams.current(console);
    stray.divert();
    try {
      running.run(
          () -> {
            lastResult.set(dispatcher.run(name, arguments, new PluginOptions(), own));
            return name;
          });
    } finally {
      stray.restore();
    }
    return null;
  }

  private Object withFields(Object value) {
    Object result = lastResult.getAndSet(null);
    return result != null && value instanceof String text && !text.isEmpty()
        ? new Fields(JsonFields.of(result), text)
        : value;
  }

  private @Nullable Object source(List<String> words) throws Exception {
    if (words.size() != 1) {
      throw new BadInputException("source takes one file. Example: source setup.gosh");
    }
    Script.of(Path.of(words.get(0))).run(this);
    return null;
  }

  private BadInputException unknown(String name) {
    if (name.equals("&")) {
      return new BadInputException("Commands do not run in the background with '&'. Use 'play'.");
    }
    if (name.matches("(.*/)?weir")) {
      return new BadInputException(
          "Weir is running already. Leave out '" + name + "', and start with the command.");
    }
    return dispatcher.commands().unknown(name);
  }

  private Exception explained(Throwable problem) {
    if (problem instanceof CommandNotFoundException e) {
      return unknown(e.getCommand());
    }
    if (problem instanceof SyntaxError || problem instanceof EOFException) {
      return new BadInputException("Gogo cannot read this: " + problem.getMessage() + ".", problem);
    }
    String message = String.valueOf(problem.getMessage());
    Matcher field = NO_RESULT.matcher(message);
    if (field.matches()) {
      String what =
          field.group(1) == null
              ? "There is no field '" + field.group(2) + "'"
              : field.group(1) + " is not set";
      return new BadInputException(
          what + ". To keep a result, put its command in parentheses: s = (status)");
    }
    if (problem instanceof IllegalArgumentException) {
      return new BadInputException(
          message.replace("Cannot coerce", "Cannot fit the arguments of"), problem);
    }
    return problem instanceof Exception e ? e : new ExecutionException(problem);
  }
}
