package weir.shell.gogo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import weir.api.BadInputException;
import weir.command.CommandFailure;
import weir.model.input.Spelling;
import weir.shell.command.ShellConsole;
import weir.shell.dispatch.Builtin;

/**
 * Calls Felix's own commands. They return their failures as text, and take only numbers and URLs;
 * here a failure stops a script, and names and paths will do.
 */
final class BundleCommands {
  private final BundleContext context;
  private final ShellConsole console;

  BundleCommands(BundleContext context, ShellConsole console) {
    this.context = context;
    this.console = console;
  }

  Map<String, Function> functions() {
    Map<String, Function> functions = new HashMap<>();
    for (Builtin builtin : Builtin.FELIX) {
      functions.put(
          builtin.name(), (session, arguments) -> run(session, builtin, GogoWords.of(arguments)));
    }
    return functions;
  }

  private @Nullable Object run(CommandSession session, Builtin builtin, List<String> words)
      throws Exception {
    String name = builtin.name();
    if (name.equals("lb") || name.equals("headers")) {
      List<String> arguments = name.equals("lb") ? words : words.stream().map(this::id).toList();
      Streams.current(console).println(call(session, name, arguments));
      return null;
    }
    List<String> flags = words.stream().filter(word -> word.startsWith("-")).toList();
    List<String> targets = words.stream().filter(word -> !word.startsWith("-")).toList();
    if (targets.isEmpty()) {
      throw new BadInputException(name + ": Name a bundle. Example: " + builtin.example());
    }
    if (name.equals("stop") && targets.equals(List.of("0"))) {
      throw new ExitRequest(0);
    }
    if (!name.equals("install") && !name.equals("start")) {
      (name.equals("update") ? targets.subList(0, 1) : targets)
          .forEach(target -> spare(name, target));
    }
    if (name.equals("update")) {
      if (targets.size() == 1 && isBuiltIn(bundle(targets.get(0)))) {
        throw new BadInputException(
            targets.get(0) + " came with Weir. Name the jar to update it from.");
      }
      List<String> arguments = new ArrayList<>(List.of(id(targets.get(0))));
      targets.stream().skip(1).forEach(file -> arguments.add(url(file)));
      change(session, name, targets.get(0), arguments);
      return null;
    }
    for (String target : targets) {
      boolean file =
          name.equals("install") || (name.equals("start") && target.matches(".*(:.*|\\.jar)"));
      List<String> arguments = new ArrayList<>(flags);
      arguments.add(file ? url(target) : id(target));
      change(session, name, target, arguments);
    }
    return null;
  }

  private void change(CommandSession session, String name, String target, List<String> arguments)
      throws Exception {
    String answer = call(session, name, arguments);
    if (answer.startsWith("Bundle ID: ")) {
      Streams.current(console).println(answer);
    } else if (!answer.isEmpty()) {
      String reason = answer.replaceFirst("^[\\w.]+Exception: ", "");
      throw new CommandFailure("Cannot " + name + " " + target + ": " + reason);
    }
  }

  private static String call(CommandSession session, String name, List<String> arguments)
      throws Exception {
    if (!(session.get("felix:" + name) instanceof Function command)) {
      throw new CommandFailure("Felix's commands have been stopped. Start Weir again.");
    }
    return Objects.toString(command.execute(session, new ArrayList<>(arguments)), "").strip();
  }

  /** Refuses to take away what the shell itself stands on. */
  private void spare(String action, String target) {
    Bundle bundle = bundle(target);
    boolean shared = bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null;
    if (isBuiltIn(bundle) && (shared || bundle.equals(context.getBundle()))) {
      throw new BadInputException(
          "Cannot " + action + " " + bundle.getSymbolicName() + ": the shell itself needs it.");
    }
  }

  /** The launcher installs from the runtime jar's folder {@code jar}. */
  private static boolean isBuiltIn(Bundle bundle) {
    return bundle.getBundleId() == 0 || bundle.getLocation().startsWith("jar/");
  }

  private String id(String typed) {
    return Long.toString(bundle(typed).getBundleId());
  }

  /** The bundle that has a number, a symbolic name or a location. */
  private Bundle bundle(String typed) {
    List<String> names = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      String id = Long.toString(bundle.getBundleId());
      String name = Objects.requireNonNullElse(bundle.getSymbolicName(), id);
      if (typed.equals(id) || typed.equals(name) || typed.equals(bundle.getLocation())) {
        return bundle;
      }
      names.add(name);
    }
    String hint = typed.matches("\\d+") ? "" : Spelling.suggest(typed, names) + " ";
    throw new BadInputException(
        "There is no bundle '" + typed + "'. " + hint + "'lb -s' lists all.");
  }

  private static String url(String typed) {
    // A single letter before the colon is a Windows drive.
    if (typed.matches("[A-Za-z]{2,}:.*")) {
      return typed.replace(" ", "%20");
    }
    if (typed.endsWith(".java")) {
      throw new BadInputException(typed + ": Felix takes only jars. Use 'load' for a .java file.");
    }
    if (!Files.isRegularFile(Path.of(typed))) {
      throw new BadInputException(typed + ": no such file. Check the path.");
    }
    return Path.of(typed).toAbsolutePath().normalize().toUri().toString();
  }
}
