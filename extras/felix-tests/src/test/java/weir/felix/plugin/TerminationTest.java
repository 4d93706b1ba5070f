package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.felix.harness.Running;
import weir.felix.harness.Weir;

/** A policy is closed when a scheduler or a user ends the process. */
class TerminationTest {
  private static final String POLICY =
      """
      import java.io.File;
      import java.util.concurrent.locks.LockSupport;
      import org.osgi.service.component.annotations.Component;
      import weir.api.*;

      @Component
      @WeirPolicy(name = "slow")
      public class Slow implements PolicyProvider {
        public Policy create(Setup setup) {
          return new Policy() {
            boolean decided;

            public void decide(Slot slot, Decision decision) {
              decided = true;
              new File("deciding").mkdir();
              LockSupport.parkNanos(10_000_000);
            }

            public void close() {
              new File(decided ? "closed" : "unused").mkdir();
            }
          };
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "TERM, run paper --policy slow --slots 100000",
    "HUP, compare paper slow --slots 100000 --no-bound",
    "TERM, open paper --policy slow --slots 100000; play"
  })
  void aSignalClosesThePolicy(String signal, String commands) throws Exception {
    Files.writeString(folder.resolve("Slow.java"), POLICY);
    try (Running weir = Weir.in(folder).start("--plugin", "Slow.java").send(commands)) {
      weir.await(() -> Files.exists(folder.resolve("deciding"))).signal(signal);
      weir.await(() -> Files.exists(folder.resolve("closed")));
      assertThat(weir.finish().code()).isNotZero();
    }
  }
}
