package weir.shell.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStreamWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import weir.model.input.BadInputException;
import weir.shell.command.Console;
import weir.shell.command.PluginLoader;
import weir.shell.dispatch.Commands;
import weir.shell.dispatch.Dispatcher;
import weir.shell.dispatch.Outcome;
import weir.shell.dispatch.PluginOptions;

/** What bnd's launcher runs on the main thread, once every bundle has started. */
@Component(service = Callable.class, property = "main.thread=true")
public final class Main implements Callable<Integer> {
  private final Commands commands;
  private final List<String> arguments;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable PluginLoader loader;

  @Activate
  public Main(
      @Reference Commands commands,
      @Reference(service = Object.class, target = "(launcher.arguments=*)")
          Map<String, Object> launcher) {
    this.commands = commands;
    this.arguments = List.of((String[]) Objects.requireNonNull(launcher.get("launcher.arguments")));
  }

  @Override
  public Integer call() {
    Console console =
        Console.of(
            new OutputStreamWriter(System.out, UTF_8), new OutputStreamWriter(System.err, UTF_8));
    try {
      if (arguments.isEmpty()) {
        throw new BadInputException("Name a command: " + commands.names());
      }
      new Dispatcher(commands, () -> Optional.ofNullable(loader))
          .run(
              arguments.get(0),
              arguments.subList(1, arguments.size()),
              new PluginOptions(),
              console);
      return Outcome.SUCCESS;
    } catch (Exception | Error e) {
      return Outcome.report(e, console);
    }
  }
}
