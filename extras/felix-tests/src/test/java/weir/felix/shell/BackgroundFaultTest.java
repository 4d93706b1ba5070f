package weir.felix.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.felix.harness.Result;
import weir.felix.harness.Weir;

/** A script's exit code after its run has failed while it played. */
class BackgroundFaultTest {
  private static final String OPEN = "open paper --policy flaky --slots 1000000000; ";

  @TempDir Path folder;

  @BeforeEach
  void writePolicy() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("plugins")).resolve("Flaky.java"),
        """
        @org.osgi.service.component.annotations.Component
        @weir.api.WeirPolicy(name = "flaky")
        public class Flaky implements weir.api.PolicyProvider {
          public weir.api.Policy create(weir.api.Setup setup) {
            return (slot, decision) -> {
              if (slot.number() == 30) throw new IllegalStateException("oops");
            };
          }
        }
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "close; exit"})
  void isOneWithOneMessage(String ending) {
    Result result = Weir.in(folder).script(OPEN + "play; watch --for 600; " + ending).expect(1);
    assertThat(result.err()).startsWith("error: ").contains("oops", "slot 30").hasLineCount(1);
  }

  @Test
  void isZeroIfTheScriptCaughtTheFaultAndLeavesRunsPlaying() {
    String script = "try { play --wait } catch { swap dual }; play; fork; play; close";
    assertThat(Weir.in(folder).script(OPEN + script).expect(0).err()).doesNotContain("error");
  }
}
