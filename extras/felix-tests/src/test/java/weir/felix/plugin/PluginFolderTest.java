package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.felix.harness.Result;
import weir.felix.harness.Running;
import weir.felix.harness.Weir;

class PluginFolderTest extends InFelix {
  @Test
  void aHalfCopiedJarLeavesTheOldVersionRunning() throws Exception {
    Path jar = new Specimen("copied").writeTo(home.resolve("plugins/copied.jar"));
    awaitVersion("copied", "1.0.0");
    run("open paper --policy copied; step 10");
    byte[] next = new Specimen("copied").version("2.0.0").bytes();

    Files.write(jar, Arrays.copyOf(next, next.length / 2));
    await("the refusal", () -> problems().contains("copied.jar: it is not a whole jar"));
    run("step 10");
    assertThat(Specimen.deciding()).isEqualTo("1.0.0");

    Files.write(
        jar, Arrays.copyOfRange(next, next.length / 2, next.length), StandardOpenOption.APPEND);
    awaitVersion("copied", "2.0.0");
    run("step 10");
    assertThat(Specimen.deciding()).isEqualTo("2.0.0");
    assertThat(problems()).doesNotContain("copied.jar");
    assertUndisturbed();

    Files.delete(jar);
    await("the removal", () -> !versions().containsKey("copied"));
  }

  @Test
  void ofTwoFilesWithOneBundleTheOtherTakesOverWhenOneIsRemoved() throws Exception {
    new Specimen("twin").writeTo(home.resolve("plugins/twin-1.jar"));
    awaitVersion("twin", "1.0.0");
    Path second = new Specimen("twin").version("2.0.0").writeTo(home.resolve("plugins/twin-2.jar"));
    awaitVersion("twin", "2.0.0");

    Files.delete(second);

    awaitVersion("twin", "1.0.0");
  }

  @Test
  void aRefusedFileIsTriedAgainWhenItsLibraryComes() throws Exception {
    new Specimen("needy")
        .header("Import-Package", "weir.api,weir.toolkit,extra")
        .writeTo(home.resolve("plugins/needy.jar"));
    await("the refusal", () -> problems().contains("needy.jar: unresolved import"));

    new Specimen("extra")
        .without("Service-Component")
        .header("Export-Package", "extra")
        .writeTo(home.resolve("plugins/extra.jar"));

    awaitVersion("needy", "1.0.0");
  }

  @Test
  void aScriptFollowsASourceInAFolderMadeLater(@TempDir Path folder) throws Exception {
    try (Running weir = Weir.in(folder).start()) {
      weir.send("scaffold mine").await("Wrote");
      String source = Files.readString(folder.resolve("mine/src/main/java/policies/Mine.java"));
      Path file =
          Files.writeString(
              Files.createDirectory(folder.resolve("plugins")).resolve("Mine.java"), source);
      weir.await("Loaded policy 'mine'")
          .send("open paper --policy mine; step 11")
          .await("slot 11 ");

      Files.writeString(file, source.replace("return epsilon", "return epsilom"));
      weir.await("stays in use").send("step 11").await("slot 22 ");
      Files.writeString(
          file,
          source.replace("return epsilon", "System.out.println(\"chatter\"); return 4 * epsilon"));
      Result session =
          weir.await("Updated policy 'mine'")
              .send("step 11; history; play --pace 50; sleep 0.1")
              .finish()
              .expect(0);

      assertThat(session.err())
          .contains(
              "warning: Cannot load plugins/Mine.java",
              "Mine.java:33: error: cannot find symbol",
              "chatter");
      assertThat(session.out()).containsPattern("22 +moved to mine").doesNotContain("chatter");
    }
  }

  @Test
  void oneCommandFindsTheFolderLoadedEvenWithoutACompiler(@TempDir Path folder) throws Exception {
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    new Specimen("found").writeTo(plugins.resolve("found.jar"));
    new Specimen("broken").fault("constructor").writeTo(plugins.resolve("broken.jar"));
    Files.writeString(plugins.resolve("Mine.java"), "class Mine {}");
    new Specimen("named").writeTo(folder.resolve("named.jar"));

    Result result =
        Weir.in(folder)
            .with("WEIR_JAVA_OPTS", "--limit-modules java.se,jdk.unsupported")
            .run(
                "run",
                "paper",
                "--slots",
                "50",
                "--policy",
                "found",
                "--fallback",
                "named",
                "--plugin",
                "named.jar",
                "--json");

    assertThat(result.expect(0).json().get("policy").getAsString()).isEqualTo("found");
    assertThat(result.err())
        .contains("plugins/Mine.java", "has no compiler", "plugins/broken.jar", "no licence");
  }

  private void awaitVersion(String policy, String version) throws Exception {
    await(policy + " " + version, () -> version.equals(versions().get(policy)));
  }
}
