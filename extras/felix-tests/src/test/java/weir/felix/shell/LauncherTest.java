package weir.felix.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.felix.harness.Result;
import weir.felix.harness.Running;
import weir.felix.harness.Weir;

/** {@code ./weir} itself, in processes of its own. */
class LauncherTest {
  @TempDir Path folder;

  @Test
  void oneCommandGetsItsArgumentsAsTheyAreThroughALinkInAnAsciiLocale() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("t m p"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Weir.LAUNCHER);
    // In a script, as this JVM's own locale may be unable to pass the name on.
    Files.writeString(
        folder.resolve("call"),
        """
        echo '{"topology": {"ring": 4}}' > 'Zürich $1;.json'
        ./link run 'Zürich $1;.json' --seed=007 --slots 8 --set 'vms.price={"uniform": [1, 2]}' --json
        """);
    Weir weir = Weir.in(folder).with("LC_ALL", "C").with("TMPDIR", temporary.toString());
    JsonObject result = weir.launch(List.of("sh", "call")).finish().expect(0).json();
    assertThat(result.get("scenario").getAsString()).startsWith("Zürich $1;");
    assertThat(result.get("seed").getAsInt()).isEqualTo(7);
    assertThat(temporary).isEmptyDirectory();
    Files.delete(link);
  }

  @Test
  void aScriptFileTakesArgumentsAndStartUpIsSilent() throws IOException {
    Files.writeString(folder.resolve("a.gosh"), "echo got $1\nexit 3\necho never");
    assertThat(Weir.in(folder).run("a.gosh", "1.10")).isEqualTo(new Result(3, "got 1.10\n", ""));
  }

  @Test
  void pipedLinesRunAsTheyComeUpToTheFirstFailure() {
    try (Running weir = Weir.in(folder).start()) {
      Result result = weir.send("echo one").await("one").send("rnu paper\necho two").finish();
      assertThat(result.expect(2).out()).isEqualTo("one\n");
      assertThat(result.err()).startsWith("error: Unknown command 'rnu'.").hasLineCount(1);
    }
  }

  @Test
  void theNextStartClearsAwayAllThatAKilledOneLeftAndNothingOfOneThatLives() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Weir weir = Weir.in(folder).with("TMPDIR", temporary.toString());
    Path draft = folder.resolve("saved/.weir-0.part");
    try (Running killed = weir.start()) {
      killed.send("open paper; save saved/run.weir; echo up").await("up\n");
      List<Path> before = filesIn(temporary);
      assertThat(before).anyMatch(file -> file.toString().endsWith(".jar"));
      weir.run("--version").expect(0);
      assertThat(filesIn(temporary)).isEqualTo(before);
      killed.signal("KILL").finish();
    }
    Files.createFile(draft);
    assertThat(weir.run("--version").expect(0).out()).matches("Weir \\d+\\.\\d+\\.\\d+\n");
    assertThat(temporary).isEmptyDirectory();
    assertThat(draft.getParent().toFile().list()).containsExactly("run.weir");
  }

  @Test
  void aMistypedOptionForJavaIsNamedAndTheNextStartTidiesUp() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    Weir weir = Weir.in(folder).with("TMPDIR", temporary.toString());
    Result result = weir.with("WEIR_JAVA_OPTS", "-XX:+UseSerailGC").run("--version").expect(1);
    assertThat(result.err()).contains("UseSerailGC");
    assertThat(result.out()).isEmpty();

    // One that may be starting on a machine which shares the folder.
    Path foreign = Files.createDirectory(temporary.resolve("weir-1.999999999.0"));
    weir.with("WEIR_JAVA_OPTS", "-XX:+UseSerialGC").run("--version").expect(0);
    assertThat(temporary.toFile().listFiles()).containsExactly(foreign.toFile());
  }

  @Test
  void aRuntimeThatIsReplacedInPlaceStillStartsFromArchivedClasses() throws IOException {
    Path launcher = Files.createDirectory(folder.resolve("bin")).resolve("weir");
    Path runtime = Files.createDirectory(folder.resolve("lib")).resolve("weir.jar");
    Files.copy(Weir.CHECKOUT.resolve("cnf/runtime/bin/weir"), launcher);
    Files.copy(Weir.RUNTIME, runtime);
    Weir weir =
        Weir.in(folder)
            .with("XDG_CACHE_HOME", folder.toString())
            .with("WEIR_JAVA_OPTS", "-Xlog:class+load");
    List<String> call = List.of("sh", launcher.toString(), "--version");
    String archived = "framework.Felix source: shared objects file";
    boolean able = weir.launch(call).finish().expect(0).out().contains(archived);
    assumeTrue(able || "true".equals(System.getenv("CI")), "This Java cannot archive classes.");

    Files.setLastModifiedTime(runtime, FileTime.fromMillis(0));
    assertThat(weir.launch(call).finish().expect(0).out()).contains(archived);
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    }
  }
}
