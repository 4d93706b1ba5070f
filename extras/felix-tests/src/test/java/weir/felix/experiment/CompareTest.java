package weir.felix.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.felix.harness.Result;
import weir.felix.harness.Running;
import weir.felix.harness.Weir;
import weir.testing.NeedsSharedData;
import weir.testing.SharedData;

class CompareTest {
  /** Says when it has reached seed 2, and waits there for as long as the file "hold" exists. */
  private static final String POLICY =
      """
      package example;

      import java.io.File;
      import java.util.concurrent.locks.LockSupport;
      import org.osgi.service.component.annotations.Component;
      import weir.api.*;

      @Component
      @WeirPolicy(name = "held")
      public class Held implements PolicyProvider {
        public Policy create(Setup setup) {
          return (slot, decision) -> {
            if (setup.seed() == 2 && new File("hold").exists()) {
              new File("waiting").mkdir();
              LockSupport.parkNanos(1_000_000_000);
            }
          };
        }
      }
      """;

  private static final String SWEEP =
      "compare paper dual held --plugin Held.java --slots 600 --seeds 3 --set topology.mesh=2"
          + " --threads 1 --time-limit 600 --out ";

  @TempDir Path folder;

  private Running startHeld() throws IOException {
    Files.deleteIfExists(folder.resolve("waiting"));
    return Weir.in(folder)
        .start((SWEEP + "cut").split(" "))
        .await(() -> Files.exists(folder.resolve("waiting")));
  }

  @Test
  void aSweepThatIsKilledAndThenInterruptedResumesToTheSameBytes() throws Exception {
    Weir weir = Weir.in(folder);
    Files.writeString(folder.resolve("Held.java"), POLICY);
    Files.createFile(folder.resolve("hold"));
    Path journal = folder.resolve("cut/journal.txt");

    try (Running killed = startHeld()) {
      killed.await(() -> lines(journal) == 7);
      Result second = weir.run("compare", "paper", "--out", "cut").expect(2);
      assertThat(second.err()).contains("another Weir is writing there");
      killed.signal("KILL").finish();
    }
    Files.writeString(journal, "0123456789abcdef {\"job\":7,\"ru", StandardOpenOption.APPEND);
    try (Running interrupted = startHeld()) {
      Result result = interrupted.signal("INT").finish();
      assertThat(result.code()).isNotZero();
      assertThat(result.err()).contains("cut off", "7 of 9 jobs. The same command goes on");
    }
    Files.delete(folder.resolve("hold"));
    weir.script(SWEEP + "cut; " + SWEEP + "whole").expect(0);

    for (String file : List.of("runs.csv", "summary.csv", "differences.csv", "experiment.json")) {
      assertThat(folder.resolve("cut/" + file))
          .hasSameBinaryContentAs(folder.resolve("whole/" + file));
    }

    Files.writeString(folder.resolve("Held.java"), POLICY.replace("== 2", "== 3"));
    assertThat(weir.run((SWEEP + "cut").split(" ")).expect(2).err()).contains("is another build");
  }

  @Test
  @NeedsSharedData
  void comparesOnARealNetwork() {
    String geant = SharedData.path("topologies/zoo/Geant2012.graphml").toString();
    Result result = Weir.in(folder).run("compare", geant, "dual", "--seeds", "2").expect(0);

    assertThat(result.out())
        .startsWith("Geant2012.graphml: 40 VMs, 122 links")
        .containsPattern("(?m)^dual .* ± .* settled$")
        .contains("above the bound");
  }

  private static long lines(Path file) {
    try {
      return Files.readString(file).chars().filter(letter -> letter == '\n').count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
