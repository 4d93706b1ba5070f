package weir.shell.dispatch;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import weir.shell.command.Topic;

/** The list of all commands. */
public final class Overview {
  private Overview() {}

  /** Each of Weir's commands with its summary and an example, by topic, and then the others. */
  public static String of(Commands commands) {
    List<Manual> manuals = commands.manuals();
    int width = manuals.stream().mapToInt(manual -> manual.name().length()).max().orElse(0) + 2;
    StringBuilder text = new StringBuilder();
    Set<String> topics =
        new LinkedHashSet<>(List.of(Topic.EXPERIMENTS, Topic.LIVE, Topic.POLICIES, Topic.SHELL));
    manuals.forEach(manual -> topics.add(manual.topic()));
    for (String topic : topics) {
      List<Manual> listed =
          manuals.stream().filter(manual -> manual.topic().equals(topic)).toList();
      if (!listed.isEmpty()) {
        text.append(topic).append(":\n");
        for (Manual manual : listed) {
          String padding = " ".repeat(width - manual.name().length());
          text.append("  " + manual.name() + padding + manual.summary() + "\n");
          manual
              .telling()
              .ifPresent(example -> text.append(" ".repeat(width + 4) + "> " + example + "\n"));
        }
        text.append('\n');
      }
    }
    return text
        + ("Felix: " + names(Builtin.FELIX) + "\n")
        + ("Scripts: " + names(Builtin.SCRIPTING).replaceAll("(.{50,70}) ", "$1\n  ") + "\n\n")
        + "'help COMMAND' explains one, with its flags and examples.";
  }

  private static String names(List<Builtin> builtins) {
    return builtins.stream().map(Builtin::name).collect(Collectors.joining(" "));
  }
}
