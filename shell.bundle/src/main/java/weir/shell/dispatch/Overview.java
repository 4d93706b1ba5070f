package weir.shell.dispatch;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import weir.command.Command;
import weir.model.extension.Extension;
import weir.shell.command.Topic;

/** The list of all commands. */
public final class Overview {
  private Overview() {}

  /** Each of Weir's commands with its summary and an example, by topic, and then the others. */
  public static String of(Commands commands) {
    List<Extension<Command>> all = commands.all();
    int width = all.stream().mapToInt(command -> command.name().length()).max().orElse(0) + 2;
    StringBuilder text = new StringBuilder();
    Set<String> topics =
        new LinkedHashSet<>(List.of(Topic.EXPERIMENTS, Topic.LIVE, Topic.POLICIES, Topic.SHELL));
    all.forEach(command -> topics.add(topic(command)));
    for (String topic : topics) {
      List<Extension<Command>> listed =
          all.stream().filter(command -> topic(command).equals(topic)).toList();
      if (!listed.isEmpty()) {
        text.append(topic).append(":\n");
        for (Extension<Command> command : listed) {
          String padding = " ".repeat(width - command.name().length());
          text.append("  " + command.name() + padding + command.text("summary") + "\n");
          example(command)
              .ifPresent(example -> text.append(" ".repeat(width + 4) + "> " + example + "\n"));
        }
        text.append('\n');
      }
    }
    Map<String, List<String>> scopes = new TreeMap<>();
    for (String scoped : commands.others().keySet()) {
      String[] parts = scoped.split(":", 2);
      scopes.computeIfAbsent(parts[0], scope -> new ArrayList<>()).add(parts[1]);
    }
    if (commands.inOwnShell()) {
      text.append(line("Felix", Builtin.FELIX.stream().map(Builtin::name).toList()));
      text.append(line("Scripts", Builtin.SCRIPTING.stream().map(Builtin::name).toList()) + "\n");
    }
    text.append("Gogo commands of other bundles, by scope, as in scr:list:\n");
    scopes.forEach((scope, names) -> text.append(line(scope, names).indent(2)));
    return text + "\n'help COMMAND' explains one, with its flags and examples.";
  }

  /** The first example that shows more than the name. */
  static Optional<String> example(Extension<Command> command) {
    return command.texts("examples").stream().filter(it -> !it.equals(command.name())).findFirst();
  }

  private static String topic(Extension<Command> command) {
    return command.text("topic").isBlank() ? "Plug-ins" : command.text("topic");
  }

  private static String line(String label, List<String> names) {
    return label
        + ": "
        + String.join(" ", names).replaceAll("(.{50,70}) (?=.{10})", "$1\n  ")
        + "\n";
  }
}
