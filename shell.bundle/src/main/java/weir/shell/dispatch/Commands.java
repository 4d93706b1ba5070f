package weir.shell.dispatch;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.felix.service.command.CommandProcessor;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.WeirCommand;
import weir.model.extension.BrokenExtensionException;
import weir.model.extension.Extension;
import weir.model.extension.Extensions;
import weir.model.guard.PluginFault;
import weir.model.guard.Watchdog;
import weir.model.input.Spelling;
import weir.shell.command.PluginLoader;

/** The commands that are on offer. None is loaded before it is called. */
@Component(service = Commands.class)
public final class Commands {
  /** Their scope in Gogo. */
  public static final String SCOPE = "weir";

  private final BundleContext context;
  private final Extensions extensions;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  volatile @Nullable PluginLoader loader;

  @Activate
  public Commands(BundleContext context, @Reference Extensions extensions) {
    this.context = context;
    this.extensions = extensions;
  }

  /** Whether Weir's launcher has started the framework, so that the shell is Weir's own. */
  public boolean inOwnShell() {
    return context.getProperty("weir.launcher") != null;
  }

  /** The {@link Command} services, in alphabetical order. */
  public List<Extension<Command>> all() {
    return extensions.all(Command.class).stream()
        .filter(it -> Builtin.named(it.name()).isEmpty())
        .toList();
  }

  /** The one of a name, which may have the scope in front. */
  public Optional<Extension<Command>> find(String name) {
    String plain = name.startsWith(SCOPE + ":") ? name.substring(SCOPE.length() + 1) : name;
    return Builtin.named(plain).isPresent()
        ? Optional.empty()
        : extensions.find(Command.class, plain);
  }

  /** The names of those, and then of the built-in ones. */
  public Set<String> names() {
    Set<String> all = new LinkedHashSet<>();
    all().forEach(command -> all.add(command.name()));
    Builtin.all().forEach(builtin -> all.add(builtin.name()));
    return all;
  }

  /** The plain Gogo commands of other bundles, by their scoped names. */
  public SortedMap<String, ServiceReference<?>> others() {
    SortedMap<String, ServiceReference<?>> found = new TreeMap<>();
    String filter =
        "(&(osgi.command.function=*)(osgi.command.scope=*)(!(%s=*)))"
            .formatted(WeirCommand.PREFIX_ + "name");
    for (ServiceReference<?> service : services(filter)) {
      Object functions = service.getProperty(CommandProcessor.COMMAND_FUNCTION);
      for (Object name :
          functions instanceof Object[] several ? several : new Object[] {functions}) {
        found.put(service.getProperty(CommandProcessor.COMMAND_SCOPE) + ":" + name, service);
      }
    }
    return found;
  }

  /**
   * Makes an instance of a command, for one use. A plug-in's constructor runs under the watchdog.
   *
   * @throws BadInputException if there is none of that name
   */
  public Call open(String name) {
    Extension<Command> command = find(name).orElseThrow(() -> unknown(name));
    if (isOwn(command)) {
      return instantiate(command);
    }
    try {
      return Watchdog.call(Watchdog.DEFAULT_LIMIT, () -> instantiate(command));
    } catch (PluginFault fault) {
      throw new BrokenExtensionException(command, fault);
    }
  }

  @SuppressWarnings("unchecked") // The registry found it under that interface.
  private Call instantiate(Extension<Command> command) {
    ServiceReference<Command> service =
        (ServiceReference<Command>) service(command).orElseThrow(() -> unknown(command.name()));
    flaw(command)
        .ifPresent(
            flaw -> {
              throw new PluginFault(flaw);
            });
    ServiceObjects<Command> instances = context.getServiceObjects(service);
    Command instance = instances == null ? null : instances.getService();
    if (instances == null || instance == null) {
      throw new PluginFault(
          "could not be activated: the constructor or activate method of "
              + service.getProperty("component.name")
              + " failed");
    }
    return new Call(
        instance,
        command,
        () -> {
          // The service has gone if the command has unloaded itself.
          if (service.getBundle() != null) {
            instances.ungetService(instance);
          }
        });
  }

  /** What is wrong with a plug-in's command that the registry has taken, as a predicate. */
  Optional<String> flaw(Extension<Command> command) {
    if (Builtin.named(command.name()).isPresent()) {
      return Optional.of("has the name of one of the shell's own. Rename it");
    }
    return service(command)
        .filter(
            service ->
                !Constants.SCOPE_PROTOTYPE.equals(service.getProperty(Constants.SERVICE_SCOPE)))
        .map(
            service ->
                "needs an instance for each call. Annotate %s with @Component(scope = ServiceScope.PROTOTYPE)"
                    .formatted(
                        Objects.toString(service.getProperty("component.name"), "its class")));
  }

  /** Those that other bundles offer. */
  List<Extension<Command>> plugins() {
    return extensions.all(Command.class).stream().filter(it -> !isOwn(it)).toList();
  }

  boolean isOwn(Extension<Command> command) {
    return command.origin().id() == context.getBundle().getBundleId();
  }

  /** The refusal of a name that is no command's. */
  public BadInputException unknown(String name) {
    Set<String> known = names();
    if (name.contains(":")) {
      known = new LinkedHashSet<>(others().keySet());
      known.addAll(all().stream().map(it -> SCOPE + ":" + it.name()).toList());
    }
    return new BadInputException(
        BadInputException.Code.UNKNOWN_NAME,
        "",
        "Unknown command %s. %s 'help' lists all."
            .formatted(Spelling.quote(name), Spelling.suggest(name, known)));
  }

  private Optional<ServiceReference<?>> service(Extension<Command> command) {
    return services("(service.id=" + command.id() + ")").stream().findFirst();
  }

  private List<ServiceReference<?>> services(String filter) {
    try {
      ServiceReference<?>[] found = context.getAllServiceReferences(null, filter);
      return found == null ? List.of() : List.of(found);
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
