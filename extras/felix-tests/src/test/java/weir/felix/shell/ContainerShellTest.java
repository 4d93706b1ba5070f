package weir.felix.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.log.LogService;
import weir.felix.harness.Felix;

/** Weir's commands in a plain Gogo session, as a container's own shell opens one. */
class ContainerShellTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final List<String> log = new CopyOnWriteArrayList<>();

  @TempDir Path folder;
  private Felix felix;
  private Object session;

  @BeforeEach
  void start() throws Exception {
    felix = Felix.ofSomeoneElse(folder);
    Object gogo = felix.service("org.apache.felix.service.command.CommandProcessor");
    session = Felix.call(gogo, "createSession", InputStream.nullInputStream(), out, out);
    felix
        .context()
        .registerService(
            LogService.class, (level, message) -> log.add(level + " " + message), null);
  }

  @AfterEach
  void stop() throws Exception {
    felix.close();
  }

  /** As such a shell does it: runs a line, and prints what it returns. */
  private String type(String line) throws ReflectiveOperationException {
    out.reset();
    Object result = Felix.call(session, "execute", line);
    return out.toString(UTF_8) + (result == null ? "" : Felix.call(session, "format", result, 0));
  }

  @Test
  void aResultIsPrintedOnceAndReturned() throws Exception {
    assertThat(type("weir:open paper --name 007; weir:step 1e3 --json").lines())
        .satisfiesExactly(
            opened -> assertThat(opened).startsWith("007: paused at slot 0"),
            stepped -> assertThat(stepped).contains("\"slot\":1000,"));
    assertThat(type("(weir:status) slot")).isEqualTo("1000");
    assertThat(type("weir:run --help")).startsWith("Usage: run");
  }

  @Test
  void aPipeGetsTheTextAlone() throws Exception {
    Path file = folder.resolve("piped");
    type("weir:describe paper --json | > " + file);
    assertThat(Files.readAllLines(file)).singleElement().asString().startsWith("{");
  }

  @Test
  void theBareWordHelpStaysTheContainers() throws Exception {
    assertThat(type("SCOPE = 'weir:*'; help")).contains("felix:lb").doesNotContain("Live runs");
    assertThat(type("weir:help")).contains("Live runs").doesNotContain("Scripts:");
  }

  @Test
  void anotherBndLauncherFindsNoShellToRun() throws Exception {
    Map<String, Object> launcher = Map.of("launcher.arguments", new String[0]);
    felix.context().registerService(Object.class, this, FrameworkUtil.asDictionary(launcher));
    assertThat(felix.context().getAllServiceReferences(null, "(main.thread=*)")).isNull();
  }

  @Test
  void faultsGoToTheLog() throws Exception {
    assertThatThrownBy(() -> type("weir:load Absent.java"))
        .cause()
        .hasMessageContaining("Absent.java");
    assertThatThrownBy(() -> type("weir:run papre")).cause().hasMessageContaining("papre");
    Path file =
        CommandSource.write(
            folder, "hello", "", "console.announceFailure(\"Later.\"); throw new Error(\"now\");");
    assertThatThrownBy(() -> type("weir:load " + file + "; weir:hello"))
        .cause()
        .hasMessage("Command 'hello' threw Error: now (at Hello.java:9).");
    assertThat(log)
        .satisfiesExactly(
            refused -> assertThat(refused).startsWith("2 ").contains("Absent.java"),
            background -> assertThat(background).isEqualTo("1 Later."),
            thrown -> assertThat(thrown).startsWith("1 Command 'hello' threw"));
  }

  @Test
  void aPolicysFaultIsLoggedEvenIfItsRunGoesOn() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("Broken.java"),
            """
            @org.osgi.service.component.annotations.Component
            @weir.api.WeirPolicy(name = "broken")
            public class Broken implements weir.api.PolicyProvider {
              public weir.api.Policy create(weir.api.Setup setup) {
                return (slot, decision) -> { throw new IllegalStateException("oops"); };
              }
            }
            """);

    type("weir:load " + file + "; weir:open paper --policy broken --fallback dual; weir:step");

    assertThat(log)
        .contains(
            "1 Policy 'broken' failed at slot 0: it threw IllegalStateException: oops (at Broken.java:5).");
  }
}
