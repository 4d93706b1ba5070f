package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.felix.harness.Result;
import weir.felix.harness.Weir;

/** What was done with plug-ins can be repeated in another process. */
class ElsewhereTest {
  @TempDir Path folder;

  @Test
  void theCommandOfAFolderLoadsThePlugInsHoweverTheyCame() throws Exception {
    Parts parts = new Parts(folder);
    new Parts(Files.createDirectory(folder.resolve("mine"))).policy("kept", "", "0.2");
    parts.library("scale", 0.3);
    parts.policy("loaded", "", "new scale.Factor().getAsDouble()");
    parts.client("named", "");
    parts.service("source", "named", 0.4);
    String sweep = "compare paper kept loaded named --slots 50 --seeds 1 --no-bound";
    String script =
        "load scale.jar loaded.java; start source.jar; load named.java; unload scale; load scale.jar; ";
    Weir.in(folder).run("--plugins", "mine", "-c", script + sweep + " --out first").expect(0);

    String command =
        JsonParser.parseString(Files.readString(folder.resolve("first/experiment.json")))
            .getAsJsonObject()
            .get("command")
            .getAsString();

    assertThat(command)
        .isEqualTo(
            "weir "
                + sweep
                + " --plugins mine --plugin loaded.java --plugin source.jar --plugin named.java --plugin scale.jar");
    Weir.in(folder)
        .run((command.substring("weir ".length()) + " --out second").split(" "))
        .expect(0);
    assertThat(folder.resolve("second/runs.csv"))
        .hasSameTextualContentAs(folder.resolve("first/runs.csv"));
  }

  @Test
  void aSourceThatALaterJavaHasCompiledReplaysOnThisOne() throws Exception {
    Optional<Path> later = laterJdk();
    assumeTrue(
        later.isPresent() || "true".equals(System.getenv("CI")),
        "No JDK 21 or later stands beside this one");
    Parts parts = new Parts(folder);
    parts.policy("plain", "", "0.2");
    parts.policy("modern", "", "Math.clamp(0.2, 0, 1)");

    Result original =
        Weir.in(folder)
            .with("JAVA_HOME", later.orElseThrow().toString())
            .script(
                "load plain.java modern.java; open paper --policy plain; step 20 --json; history --script r.gosh")
            .expect(0);
    Result replay = Weir.in(folder).script("source r.gosh; status --json").expect(0);

    assertThat(replay.jsonLines().get(0).get("totalCost"))
        .isEqualTo(original.jsonLines().get(0).get("totalCost"));
  }

  private static Optional<Path> laterJdk() throws IOException {
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path home : homes.toList()) {
        Path release = home.resolve("release");
        if (Files.exists(home.resolve("bin/javac"))
            && Files.exists(release)
            && Files.readString(release).matches("(?s).*JAVA_VERSION=\"(2[1-9]|[3-9]\\d).*")) {
          return Optional.of(home);
        }
      }
    }
    return Optional.empty();
  }
}
