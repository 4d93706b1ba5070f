package weir.felix.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.felix.harness.Felix;
import weir.felix.harness.Result;
import weir.felix.harness.Weir;

/** What cannot be written is a failure with code 1 and one message. */
class LostOutputTest {
  @TempDir static Path folder;
  private static Felix felix;

  @BeforeAll
  static void start() throws Exception {
    felix = new Felix(folder);
    felix.run("open paper --slots 20; step 20").expect(0);
  }

  @AfterAll
  static void stop() throws Exception {
    felix.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "describe paper --json > /dev/full",
        "echo a >> /dev/full",
        "each [1] { status } > /dev/full",
        "lb | sort > /dev/full",
        "play 2> /dev/full",
        "run paper --slots 20 --series /dev/full",
        "run paper --slots 2000 --series /dev/full",
        "save /dev/full",
        "history --script /dev/full"
      })
  void aFullDiskEndsAScript(String command) throws Exception {
    needFullDevice();
    Result result = felix.run(command + "; echo after").expect(1);
    assertThat(result.out()).doesNotContain("after\n");
    assertThat(result.err()).startsWith("error: ").containsPattern("writ").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "describe paper >/dev/full, 1",
    "-c 'echo a; exit' >/dev/full, 1",
    "-c 'open paper --slots 2; step 2; play' 2>/dev/full, 0"
  })
  void soDoesOneUnderTheProcessesOwnStreams(String arguments, int messages) {
    needFullDevice();
    List<String> command = List.of("sh", "-c", "\"$0\" " + arguments, Weir.LAUNCHER.toString());
    assertThat(Weir.in(folder).launch(command).finish().expect(1).err()).hasLineCount(messages);
  }

  @Test
  void aReaderMayLeaveEarly() throws Exception {
    Path file = Files.writeString(folder.resolve("long.txt"), "line\n".repeat(100_000));
    assertThat(felix.run("cat '" + file + "' | echo gone")).isEqualTo(new Result(0, "gone\n", ""));
    List<String> command =
        List.of(
            "sh", "-c", "{ \"$0\" cat long.txt; echo $? >&2; } | true", Weir.LAUNCHER.toString());
    assertThat(Weir.in(folder).launch(command).finish().err()).isEqualTo("0\n");
  }

  private static void needFullDevice() {
    assumeTrue(
        Files.exists(Path.of("/dev/full")) || "true".equals(System.getenv("CI")),
        "there is no /dev/full");
  }
}
