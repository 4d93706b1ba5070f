package weir.felix.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.FrameworkUtil;
import weir.felix.harness.Felix;
import weir.felix.harness.Result;
import weir.felix.harness.Running;
import weir.felix.harness.Weir;

/** A third party's commands in Weir's own shell. */
class CommandPluginTest {
  private static final String WHO =
      "@Parameters String who; record Greeting(String who, double share, Optional<String> title) {}";
  private static final String GREET = "return new Greeting(who, Double.NaN, Optional.empty());";

  @TempDir Path folder;

  @Test
  void aCommandComesWithItsFileAndGoesWithIt() throws Exception {
    try (Felix felix = new Felix(folder)) {
      Path file = CommandSource.write(folder, "hello", WHO, GREET);
      assertThat(felix.run("each [007] { load '" + file + "'; hello $it }").expect(0).lines())
          .endsWith("who    007", "share  null", "title  null");
      assertThat(felix.run("weir:hello 1e3 --json").expect(0).out())
          .isEqualTo("{\"who\":\"1e3\",\"share\":null,\"title\":null}\n");
      assertThat(felix.run("(hello you) who").expect(0).lines()).containsExactly("you");
      assertThat(felix.run("help").expect(0).out()).containsPattern("Plug-ins:\n  hello +Try it\n");
      assertThat(felix.run("hello").expect(2).err()).contains("See: help hello");

      CommandSource.write(folder, "hello", "", "return console.show(7, () -> \"seven\");");
      assertThat(felix.run("hello --plugin '" + file + "'; hello --json").expect(0).lines())
          .containsExactly("seven", "{\"result\":7}");
      assertThat(felix.run("unload hello; hello").expect(2).err())
          .contains("Unknown command 'hello'");
      assertThat(felix.context().getAllServiceReferences(null, "(osgi.command.function=hello)"))
          .isNull();
    }
  }

  @Test
  void theExamplePicksAPolicyForAScript() throws Exception {
    try (Felix felix = new Felix(folder)) {
      felix.run("load '" + Weir.CHECKOUT.resolve("examples/plugins/Cheapest.java") + "'").expect(0);
      JsonObject best = felix.run("cheapest paper --delay 100 --json").expect(0).json();
      assertThat(best.get("delay").getAsDouble()).isBetween(1.0, 100.0);
      assertThat(
              felix
                  .run("open paper --policy ((cheapest paper --delay 100) policy)")
                  .expect(0)
                  .out())
          .contains("under " + best.get("policy").getAsString());
      assertThat(felix.run("cheapest paper --delay 0").expect(1).err()).contains("Raise --delay");
    }
  }

  @Test
  void aSingleCallLoadsItsCommandFirst() throws IOException {
    CommandSource.write(
        folder,
        "hello",
        "@Option(names = \"--to\") String to;",
        "System.out.println(\"stray\"); return console.commandLine();");
    for (String call :
        List.of("--plugin Hello.java hello --to a;b", "hello --to a;b --plugin=Hello.java")) {
      Result result = Weir.in(folder).run(call.split(" ")).expect(0);
      assertThat(result.out()).startsWith("weir hello --to 'a;b' --plugin ").hasLineCount(1);
      assertThat(result.err()).isEqualTo("stray\n");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                    → throw new IllegalStateException("no"); → 1 → Command 'hello' threw IllegalStateException: no (at Hello.java:9).
          ``                                    → throw new java.io.UncheckedIOException(new java.io.IOException("no")); → 1 → Command 'hello' threw java.io.UncheckedIOException: java.io.IOException: no (at Hello.java:9)
          ``                                    → return run(console); → 1 → threw StackOverflowError (at Hello.java:9)
          ``                                    → return Thread.currentThread(); → 1 → Command 'hello' returned a result
          ``                                    → throw new CommandFailure("Not today."); → 1 → error: Not today.
          @Option(names = "--json") boolean j;  → return null; → 1 → wrong annotations in third.Hello
          @Option(names = "--n") final int n = 1; → return null; → 1 → wrong annotations in third.Hello
          @Option(names = "--n") int n;         → throw new weir.api.BadInputException(weir.api.BadInputException.Code.MISSING, "n", "Give one."); → 2 → error: --n: Give one.
          """)
  void aFaultIsNamedAndBreaksNothingElse(String members, String body, int code, String message)
      throws Exception {
    try (Felix felix = new Felix(folder)) {
      felix.run("load '" + CommandSource.write(folder, "hello", members, body) + "'").expect(0);
      assertThat(felix.run("hello").expect(code).err()).contains(message).hasLineCount(1);
      felix.run("help; describe paper").expect(0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          @Component @WeirCommand(name = "hello", summary = "")  → ServiceScope.PROTOTYPE
          PROTOTYPE                                              → Command with @WeirCommand
          PROTOTYPE @WeirCommand(name = "describe", summary = "") → already offered by weir.shell
          PROTOTYPE @WeirCommand(name = "echo", summary = "")    → the shell's own
          """)
  void aWrongDeclarationIsNamedOnLoading(String annotations, String message) throws Exception {
    try (Felix felix = new Felix(folder)) {
      Path file =
          CommandSource.annotated(
              folder,
              annotations.replaceFirst("^PROTOTYPE", CommandSource.PROTOTYPE),
              "",
              "return \"taken\";");
      assertThat(felix.run("load '" + file + "'").err()).contains(message);
      assertThat(felix.run("help; describe paper; echo a").expect(0).out()).doesNotContain("taken");
    }
  }

  @Test
  void aCommandThatIgnoresCtrlCIsNamed() throws Exception {
    CommandSource.write(
        folder,
        "hello",
        "",
        "console.println(\"in\"); while (true) { new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); }");
    Running weir = Weir.in(folder).start("--plugin", "Hello.java", "hello");
    weir.await("in").signal("INT");
    assertThat(weir.finish().expect(1).err())
        .contains("Command 'hello' does not stop (at Hello.java:9)");
  }

  @Test
  void helpKnowsPlainGogoCommands() throws Exception {
    try (Felix felix = new Felix(folder)) {
      Map<String, String> properties =
          Map.of("osgi.command.scope", "third", "osgi.command.function", "size");
      felix
          .context()
          .registerService(
              Object.class, new ArrayList<>(List.of(1, 2)), FrameworkUtil.asDictionary(properties));
      assertThat(felix.run("third:size").expect(0).lines()).containsExactly("2");
      assertThat(felix.run("help").expect(0).out())
          .contains("  third: size\n", "  scr: ", "frameworklevel");
      assertThat(felix.run("help --json").out()).contains("\"third:size\"", "\"scr:list\"");
      assertThat(felix.run("help scr:list").expect(0).out())
          .contains("scr:list - List all components");
      assertThat(felix.run("help size").expect(0).out()).contains("third:size");
      assertThat(felix.run("help weir:run").expect(0).out()).startsWith("Usage: run");
      assertThat(felix.run("scr:lst").expect(2).err()).contains("Did you mean 'scr:list'?");
    }
  }
}
