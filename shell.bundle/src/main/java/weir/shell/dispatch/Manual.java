package weir.shell.dispatch;

import java.util.List;
import java.util.Optional;
import org.osgi.framework.ServiceReference;
import weir.command.Command;
import weir.command.WeirCommand;

/** What a command's {@link WeirCommand} says about it. */
public record Manual(
    String name,
    String topic,
    String summary,
    List<String> details,
    List<String> alone,
    List<String> examples) {

  static Manual of(ServiceReference<Command> service) {
    return new Manual(
        texts(service, "name").get(0),
        texts(service, "topic").get(0),
        texts(service, "summary").get(0),
        texts(service, "details"),
        texts(service, "alone"),
        texts(service, "examples"));
  }

  static Manual of(Command command) {
    WeirCommand manual = command.getClass().getAnnotation(WeirCommand.class);
    return new Manual(
        manual.name(),
        manual.topic(),
        manual.summary(),
        List.of(manual.details()),
        List.of(manual.alone()),
        List.of(manual.examples()));
  }

  /** The first example that shows more than the name. */
  Optional<String> telling() {
    return examples.stream().filter(example -> !example.equals(name)).findFirst();
  }

  private static List<String> texts(ServiceReference<Command> service, String element) {
    Object value = service.getProperty(WeirCommand.PREFIX_ + element);
    if (value instanceof String[] several) {
      return List.of(several);
    }
    return value == null ? List.of() : List.of(value.toString());
  }
}
