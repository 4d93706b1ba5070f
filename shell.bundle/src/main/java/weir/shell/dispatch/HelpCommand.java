package weir.shell.dispatch;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Parameters;
import weir.command.Command;
import weir.command.Console;
import weir.command.WeirCommand;
import weir.model.guard.Watchdog;
import weir.shell.command.Topic;

/** Lists the commands, or explains one. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(
    name = "help",
    topic = Topic.SHELL,
    summary = "List the commands, or explain one",
    examples = {"help run", "help"})
public final class HelpCommand implements Command {
  private final BundleContext context;
  private final Commands commands;

  @Parameters(paramLabel = "COMMAND", arity = "0..1", description = "The command to explain.")
  private @Nullable String name;

  @Activate
  public HelpCommand(BundleContext context, @Reference Commands commands) {
    this.context = context;
    this.commands = commands;
  }

  private record Entry(String name, String summary) {}

  @Override
  public Object run(Console console) {
    List<Entry> entries = new ArrayList<>();
    commands.all().forEach(it -> entries.add(new Entry(it.name(), it.text("summary"))));
    Builtin.all().forEach(it -> entries.add(new Entry(it.name(), it.summary())));
    commands
        .others()
        .forEach(
            (scoped, service) ->
                entries.add(
                    new Entry(
                        scoped, "A Gogo command of " + service.getBundle().getSymbolicName())));
    if (name == null) {
      return console.show(Map.of("commands", entries), () -> Overview.of(commands));
    }
    String wanted = name;
    Entry entry =
        entries.stream()
            .filter(
                it ->
                    it.name().endsWith(":" + wanted)
                        || wanted.matches("(weir:)?" + Pattern.quote(it.name())))
            .findFirst()
            .orElseThrow(() -> commands.unknown(wanted));
    return console.show(Map.of("commands", List.of(entry)), () -> explain(entry));
  }

  private String explain(Entry entry) {
    Optional<Builtin> builtin = Builtin.named(entry.name());
    if (builtin.isPresent()) {
      return entry.summary() + ".\n\nExample:\n  " + builtin.get().example();
    }
    ServiceReference<?> other = commands.others().get(entry.name());
    if (other != null) {
      return entry.summary()
          + "."
          + Watchdog.call(Watchdog.DEFAULT_LIMIT, () -> signatures(entry.name(), other));
    }
    try (Call call = commands.open(entry.name())) {
      return call.help();
    }
  }

  /** The methods behind a plain Gogo command, with their descriptions. */
  private String signatures(String scoped, ServiceReference<?> service) {
    StringBuilder text = new StringBuilder();
    Object target = Objects.requireNonNullElse(context.getService(service), service);
    context.ungetService(service);
    for (Method method : target.getClass().getMethods()) {
      if (scoped.endsWith(":" + method.getName())) {
        text.append("\n\n").append(scoped).append(described(method));
        for (Parameter parameter : method.getParameters()) {
          if (parameter.getType() != CommandSession.class) {
            var flag = parameter.getAnnotation(org.apache.felix.service.command.Parameter.class);
            String label =
                flag == null
                    ? parameter.getType().getSimpleName()
                    : String.join(", ", flag.names());
            text.append("\n  ").append(label).append(described(parameter));
          }
        }
      }
    }
    return text.toString();
  }

  private static String described(AnnotatedElement element) {
    Descriptor descriptor = element.getAnnotation(Descriptor.class);
    return descriptor == null ? "" : " - " + descriptor.value();
  }
}
