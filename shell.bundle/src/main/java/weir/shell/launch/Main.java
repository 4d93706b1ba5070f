package weir.shell.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import weir.model.input.UserFiles;
import weir.shell.command.Outlet;
import weir.shell.command.Screen;
import weir.shell.command.ShellConsole;
import weir.shell.dispatch.Builtin;
import weir.shell.dispatch.Commands;
import weir.shell.dispatch.Dispatcher;
import weir.shell.dispatch.ExitCode;
import weir.shell.dispatch.Overview;
import weir.shell.dispatch.PluginOptions;
import weir.shell.gogo.ExitRequest;
import weir.shell.gogo.Gogo;
import weir.shell.gogo.Script;
import weir.shell.gogo.Session;
import weir.shell.syntax.Translator;
import weir.shell.terminal.Completion;
import weir.shell.terminal.Prompt;
import weir.shell.terminal.TerminalScreen;
import weir.shell.text.StatusLine;
import weir.sim.Catalog;
import weir.sim.Weir;

/** What the launcher runs on the main thread, once every bundle has started. */
@Component(service = {})
public final class Main implements Callable<Integer> {
  private final BundleContext context;
  private final Commands commands;
  private final Gogo gogo;
  private final Catalog catalog;
  private final Weir weir;
  private final List<String> arguments;

  private final Terminals terminals = Terminals.detect();
  private volatile boolean messagesLost;
  private final Outlet out =
      Outlet.failing(new FileOutputStream(FileDescriptor.out), "standard output");
  private final Outlet err =
      new Outlet(
          new FileOutputStream(FileDescriptor.err),
          failure -> {
            // There is nowhere to say so, but the exit code can.
            if (UserFiles.isFull(failure)) {
              messagesLost = true;
            }
          });
  private final StatusLine status =
      new StatusLine(new OutputStreamWriter(err, UTF_8), terminals.err() && Terminals.canRedraw());

  @Activate
  public Main(
      BundleContext context,
      @Reference Commands commands,
      @Reference Gogo gogo,
      @Reference Catalog catalog,
      @Reference Weir weir,
      @Reference(service = Object.class, target = "(launcher.arguments=*)")
          Map<String, Object> launcher) {
    this.context = context;
    this.commands = commands;
    this.gogo = gogo;
    this.catalog = catalog;
    this.weir = weir;
    this.arguments = List.of((String[]) Objects.requireNonNull(launcher.get("launcher.arguments")));
  }

  /** Someone else's bnd launcher would run this too, and so open a second shell. */
  @Activate
  void offer() {
    if (commands.inOwnShell()) {
      context.registerService(
          Callable.class.getName(),
          this,
          FrameworkUtil.asDictionary(Map.of("main.thread", "true")));
    }
  }

  /** Returns the exit code. */
  @Override
  public Integer call() {
    Leftovers.tidy();
    try (Termination unused = new Termination(weir)) {
      return exitCodeOf(Arguments.parse(arguments, commands.names()));
    } catch (Exception | Error e) {
      return ExitCode.report(e, console(Screen.NONE));
    } finally {
      // The framework cannot stop on a thread that is marked as interrupted.
      Thread.interrupted();
    }
  }

  private int exitCodeOf(Arguments request) throws Exception {
    boolean interactive = request.mode() == Arguments.Mode.INPUT && terminals.in();
    Dispatcher dispatcher = new Dispatcher(commands);
    CtrlC ctrlC = new CtrlC(status, () -> dispatcher.abandon(console(Screen.NONE)));
    ctrlC.endProcess();
    try (TerminalScreen screen = new TerminalScreen(terminals.in(), interactive)) {
      ShellConsole console = console(screen);
      int code = ExitCode.SUCCESS;
      try {
        serve(request, dispatcher, ctrlC, screen, console);
      } catch (ExitRequest e) {
        code = e.code();
      }
      // At the prompt, a failure in the background counts as little as that of a command.
      boolean failed = messagesLost || (!interactive && console.hasAnnouncedFailure());
      return code == ExitCode.SUCCESS && failed ? ExitCode.FAILURE : code;
    }
  }

  private void serve(
      Arguments request,
      Dispatcher dispatcher,
      CtrlC ctrlC,
      TerminalScreen screen,
      ShellConsole console)
      throws Exception {
    List<String> words = request.words();
    switch (request.mode()) {
      case HELP -> console.println(Arguments.USAGE + "\n" + Overview.of(commands));
      case VERSION -> console.println(version());
      case COMMAND -> runCommand(request, dispatcher, console);
      case TEXT ->
          Script.of(new StringReader(words.get(0))).run(open(request, dispatcher, console));
      case FILE -> {
        Script script = Script.of(Path.of(words.get(0)));
        Session session = open(request, dispatcher, console);
        session.setArguments(words.subList(1, words.size()));
        script.run(session);
      }
      case INPUT -> {
        Session session = open(request, dispatcher, console);
        if (screen.interactive()) {
          console.note(
              version() + ". Try 'compare paper' or 'help'. Tab completes, and Ctrl-D leaves.");
          new Prompt(screen, session, new Completion(commands, catalog, weir), console)
              .run(ctrlC::interrupt);
        } else {
          Script.of(new InputStreamReader(new Inlet(), UTF_8)).run(session);
        }
      }
    }
  }

  private void runCommand(Arguments request, Dispatcher dispatcher, ShellConsole console)
      throws Exception {
    List<String> words = request.words();
    String name = words.get(0);
    if (!name.matches("[A-Za-z][\\w.:-]*")) {
      throw commands.unknown(name);
    }
    PluginOptions plugins = request.plugins();
    List<String> rest = words.subList(1, words.size());
    if (commands.find(name).isEmpty()) {
      // It is one of Gogo's, unless a plug-in brings it.
      rest = Builtin.named(name).isPresent() ? rest : plugins.takeFrom(rest);
      Session session = open(request, dispatcher, console);
      if (commands.find(name).isEmpty()) {
        session.execute(
            List.of(Translator.verbatim(Stream.concat(Stream.of(name), rest.stream()).toList())));
        return;
      }
      plugins = new PluginOptions();
    } else {
      // What a plug-in prints must not end up in the result. An open session sees to that itself.
      System.setOut(System.err);
    }
    dispatcher.run(name, rest, plugins, console);
    if (!words.contains("--help") && !words.contains("-h")) {
      commands.find(name).ifPresent(command -> command.texts("alone").forEach(console::note));
    }
  }

  private Session open(Arguments request, Dispatcher dispatcher, ShellConsole console)
      throws Exception {
    Session session = gogo.open(dispatcher, console, out, err);
    dispatcher.watch(request.plugins(), console);
    return session;
  }

  private ShellConsole console(Screen screen) {
    boolean terminal = terminals.out() && Terminals.canRedraw();
    return new ShellConsole(new OutputStreamWriter(out, UTF_8), terminal, status, screen);
  }

  private String version() {
    return "Weir " + context.getBundle().getVersion();
  }
}
