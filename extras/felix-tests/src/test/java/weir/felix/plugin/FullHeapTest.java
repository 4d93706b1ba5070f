package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.felix.harness.Result;
import weir.felix.harness.Running;
import weir.felix.harness.Weir;

class FullHeapTest {
  private static final String LEAKY =
      """
      import java.util.*;
      import org.osgi.service.component.annotations.Component;
      import weir.api.*;
      @Component @WeirPolicy(name = "leaky")
      public class Leaky implements PolicyProvider {
        static final List<double[]> SHARED = Collections.synchronizedList(new LinkedList<>());
        public Policy create(Setup setup) {
          List<double[]> seen = %s;
          return (slot, decision) -> {
            for (int i = 0; i < 100; i++) seen.add(new double[1000]);
          };
        }
      }
      """;
  private static final String SWEEP =
      "compare paper dual leaky heuristic --plugin Leaky.java --slots 400 --seeds 4 --no-bound --out out --threads ";

  @TempDir Path folder;

  private Weir weir(int megabytes) {
    return Weir.in(folder).with("WEIR_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xmx" + megabytes + "m");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aLeakIntoAStaticFieldEndsASweepWhichKeepsItsRuns(int threads) throws Exception {
    Files.writeString(folder.resolve("Leaky.java"), LEAKY.formatted("SHARED"));

    Result result = weir(64).run((SWEEP + threads).split(" "));

    assertThat(result.expect(1).err()).contains("policy 'leaky' holds on to data");
    assertThat(Files.readAllLines(folder.resolve("out/journal.txt")))
        .filteredOn(line -> line.endsWith("\"failure\":null}"))
        .hasSizeBetween(5 - threads, 4);
  }

  @Test
  void aLeakThatEndsWithItsRunFailsNoOtherPolicy() throws Exception {
    Files.writeString(folder.resolve("Leaky.java"), LEAKY.formatted("new LinkedList<>()"));

    Result result = weir(64).run((SWEEP + 3).split(" "));

    assertThat(result.expect(1).err())
        .contains("4 of 12 jobs failed", "Policy 'leaky' failed", "OutOfMemoryError")
        .doesNotContain("dual", "heuristic", "static field");
  }

  @Test
  void aChangeThatDoesNotFitIsRefusedAndTheFolderIsStillWatched() throws Exception {
    try (Running weir = weir(72).start()) {
      weir.send("open paper --policy lean --set topology.grid=[140,140]; step 2")
          .send("set vms.capacity=12 || echo refused; step 2; history; close; echo closed")
          .await("closed");
      new Specimen("later")
          .writeTo(Files.createDirectory(folder.resolve("plugins")).resolve("later.jar"));

      Result result = weir.await("Loaded policy 'later'").finish().expect(0);

      assertThat(result.err()).contains("run1 is unchanged", "-Xmx");
      assertThat(result.out()).contains("refused", "slot 4 ").doesNotContain("vms.capacity");
    }
  }
}
