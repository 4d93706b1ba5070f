package weir.felix.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a third party's command, whose members stand on line 7 and whose body on line 9. */
final class CommandSource {
  static final String PROTOTYPE = "@Component(scope = ServiceScope.PROTOTYPE)";

  private CommandSource() {}

  static Path write(Path folder, String name, String members, String body) throws IOException {
    return annotated(
        folder,
        PROTOTYPE + " @WeirCommand(name = \"" + name + "\", summary = \"Try it\")",
        members,
        body);
  }

  static Path annotated(Path folder, String annotations, String members, String body)
      throws IOException {
    return Files.writeString(
        folder.resolve("Hello.java"),
        """
        package third;
        import java.util.*;
        import org.osgi.service.component.annotations.*;
        import picocli.CommandLine.*;
        import weir.command.*; import weir.command.Command;
        %s public class Hello implements Command {
          %s
          public Object run(Console console) throws Exception {
            %s
          }
        }
        """
            .formatted(annotations, members, body));
  }
}
