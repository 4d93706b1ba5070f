package weir.shell.gogo;

import java.lang.System.Logger.Level;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import weir.command.Command;
import weir.command.WeirCommand;
import weir.model.extension.Extension;
import weir.model.extension.Extensions;
import weir.shell.dispatch.Commands;
import weir.shell.dispatch.Dispatcher;

/** Registers each {@link Command} as a Gogo function, for as long as it is on offer. */
@Component(service = GogoCommands.class, immediate = true)
public final class GogoCommands {
  /** The variable in which Weir's own shell keeps the {@link Caller} for its session. */
  static final String CALLER = ".weir";

  private final BundleContext context;
  private final Commands commands;
  private final Extensions extensions;
  private final Runnable listener = this::update;
  private final Map<Extension<Command>, ServiceRegistration<?>> functions = new HashMap<>();
  private final Set<Extension<?>> rejected = new HashSet<>();
  private @Nullable ContainerShell container;
  private @Nullable ServiceRegistration<?> converter;

  /** Runs a command in one kind of shell, and returns what Gogo is to get. */
  interface Caller {
    @Nullable Object call(CommandSession session, String name, List<String> arguments)
        throws Exception;
  }

  @Activate
  public GogoCommands(
      BundleContext context, @Reference Commands commands, @Reference Extensions extensions) {
    this.context = context;
    this.commands = commands;
    this.extensions = extensions;
    // The launcher runs a single command without Gogo, and should not pay for it.
    if (!commands.inOwnShell()) {
      start();
    }
  }

  synchronized void start() {
    if (container == null) {
      container = new ContainerShell(extensions, new Dispatcher(commands));
      converter = context.registerService(Converter.class, container, null);
      extensions.addListener(listener);
      update();
    }
  }

  @Deactivate
  synchronized void stop() {
    extensions.removeListener(listener);
    container = null;
    functions.values().forEach(ServiceRegistration::unregister);
    Optional.ofNullable(converter).ifPresent(ServiceRegistration::unregister);
  }

  private synchronized void update() {
    ContainerShell shell = container;
    if (shell == null) {
      return;
    }
    List<Extension<Command>> current = commands.all();
    for (Extension<Command> command : List.copyOf(functions.keySet())) {
      if (!current.contains(command)) {
        Objects.requireNonNull(functions.remove(command)).unregister();
      }
    }
    current.stream()
        .filter(it -> !functions.containsKey(it))
        .forEach(it -> functions.put(it, register(it, shell)));
    // A bundle that the container installs passes no command that could refuse it.
    List<Extension<?>> all = extensions.registered();
    rejected.retainAll(all);
    for (Extension<?> one : all) {
      extensions
          .rejection(one)
          .filter(why -> rejected.add(one))
          .ifPresent(why -> extensions.log(Level.WARNING, one.origin() + ": " + why));
    }
  }

  /**
   * A service for each, since Gogo hands only a {@link Function} its arguments as they were typed.
   */
  private ServiceRegistration<?> register(Extension<Command> command, Caller otherwise) {
    String name = command.name();
    Function function =
        (session, arguments) ->
            (session.get(CALLER) instanceof Caller own ? own : otherwise)
                .call(session, name, GogoWords.of(arguments));
    Map<String, String> properties =
        Map.of(
            CommandProcessor.COMMAND_SCOPE,
            Commands.SCOPE,
            CommandProcessor.COMMAND_FUNCTION,
            name,
            "osgi.command.description",
            command.text("summary"),
            WeirCommand.PREFIX_ + "name",
            name);
    return context.registerService(
        Function.class, function, FrameworkUtil.asDictionary(properties));
  }
}
