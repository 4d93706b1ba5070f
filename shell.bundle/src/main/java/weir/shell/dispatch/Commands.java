package weir.shell.dispatch;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceObjects;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import weir.api.BadInputException;
import weir.command.Command;
import weir.command.CommandFailure;
import weir.model.input.Spelling;

/** The commands that are on offer. None is loaded before it is called. */
@Component(service = Commands.class)
public final class Commands {
  private final BundleContext context;
  private final Map<String, ServiceReference<Command>> services = new ConcurrentSkipListMap<>();

  @Activate
  public Commands(BundleContext context) {
    this.context = context;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addCommand(ServiceReference<Command> service) {
    services.put(Manual.of(service).name(), service);
  }

  void removeCommand(ServiceReference<Command> service) {
    services.values().remove(service);
  }

  /** In alphabetical order. */
  public Set<String> names() {
    return Collections.unmodifiableSet(services.keySet());
  }

  /** Those of Weir's commands, and then those of the built-in ones. */
  public Set<String> allNames() {
    Set<String> all = new LinkedHashSet<>(names());
    Builtin.all().forEach(builtin -> all.add(builtin.name()));
    return all;
  }

  /** In alphabetical order. */
  public List<Manual> manuals() {
    return services.values().stream().map(Manual::of).toList();
  }

  /**
   * Makes an instance of a command, for one use.
   *
   * @throws BadInputException if there is none of that name
   */
  public Lease lease(String name) {
    ServiceReference<Command> service = service(name);
    if (!Constants.SCOPE_PROTOTYPE.equals(service.getProperty(Constants.SERVICE_SCOPE))) {
      throw new IllegalStateException("the command '" + name + "' lacks the prototype scope");
    }
    ServiceObjects<Command> instances = context.getServiceObjects(service);
    Command command = instances == null ? null : instances.getService();
    if (instances == null || command == null) {
      throw new CommandFailure("The command '" + name + "' could not start. 'scr:list' shows why.");
    }
    return new Lease(new Call(command, Manual.of(service)), instances);
  }

  public Manual manual(String name) {
    return Manual.of(service(name));
  }

  private ServiceReference<Command> service(String name) {
    ServiceReference<Command> service = services.get(name);
    if (service == null) {
      throw unknown(name);
    }
    return service;
  }

  /** The refusal of a name that is no command's. */
  public BadInputException unknown(String name) {
    return new BadInputException(
        "Unknown command "
            + Spelling.quote(name)
            + ". "
            + Spelling.suggest(name, allNames())
            + " 'help' lists all.");
  }

  /** A command's instance, which closing gives back. */
  public record Lease(Call call, ServiceObjects<Command> instances) implements AutoCloseable {
    @Override
    public void close() {
      instances.ungetService(call.command());
    }
  }
}
