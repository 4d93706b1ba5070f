package weir.shell.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.api.BadInputException;
import weir.engine.checkpoint.Checkpoints;
import weir.model.extension.Extensions;
import weir.policy.lean.Lean;

class CheckpointTest extends DeskTest {
  private Path copyOfCase() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("case"));
    try (Stream<Path> files = Files.list(Desk.conformance("four-vms"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    return copy;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--set vms.instances=2 --set links.latency=2 --set vms.installation.time=2 --delays"
      })
  void aRestoredRunGoesOnBitForBit(String flags) {
    desk.ok("open paper --slots 700 --policy learn-and-adapt --swap 650=dual " + flags);
    desk.ok(
        "step 300; set links.price=0.3; fail 2; step 301; repair 2; save "
            + file("run.weir")
            + "; step 99");
    try (Desk other = new Desk()) {
      other.ok("restore " + file("run.weir") + "; step 99");
      assertThat(other.figures()).isEqualTo(desk.figures());
      assertThat(other.ok("history --script")).isEqualTo(desk.ok("history --script"));
    }
  }

  @Test
  void everyCutAndEveryChangedByteIsRefusedByName() throws IOException {
    desk.ok("open paper --set topology.mesh=2; step 2; save " + file("whole"));
    byte[] whole = Files.readAllBytes(folder.resolve("whole"));
    Path broken = folder.resolve("broken");
    for (int at = 0; at < whole.length; at += at < 40 || at > whole.length - 80 ? 1 : 37) {
      byte[] changed = whole.clone();
      changed[at] ^= 1;
      for (byte[] content : List.of(changed, Arrays.copyOf(whole, at))) {
        Files.write(broken, content);
        assertThatThrownBy(() -> desk.weir.restore(broken))
            .isInstanceOf(BadInputException.class)
            .hasMessageStartingWith(broken.toString())
            .hasMessageMatching(".*(cut off|damaged|empty).*");
      }
    }
  }

  @Test
  void aLaterFormatAndAStrangerAreRefused() throws IOException {
    Files.writeString(folder.resolve("later"), "weir-checkpoint 2 something else\n");
    assertFails(2, "restore " + file("later"), "format 2", "later Weir");
    assertFails(
        2,
        "restore " + quoted(Desk.conformance("four-vms/scenario.json")),
        "not a Weir checkpoint");
  }

  @Test
  void aChangedOrMissingTraceIsRefusedByName() throws IOException {
    Path copy = copyOfCase();
    desk.ok("open " + quoted(copy.resolve("scenario.json")) + "; step 5; save " + file("run.weir"));
    Path trace = copy.resolve("vm-prices.csv");
    Files.writeString(trace, "1,1,1,1\n", StandardOpenOption.APPEND);
    assertFails(2, "restore " + file("run.weir"), "vm-prices.csv", "has changed");
    assertFails(2, "set slots=400", "vm-prices.csv", "has changed");
    Files.delete(trace);
    assertFails(2, "restore " + file("run.weir"), "vm-prices.csv", "is missing");
  }

  @Test
  void aCheckpointCanMoveWithItsTraces() throws IOException {
    Path copy = copyOfCase();
    desk.ok(
        "open "
            + quoted(copy.resolve("scenario.json"))
            + "; step 5; save "
            + file("case/run.weir")
            + "; step 5");
    String before = desk.figures();
    Files.move(copy, folder.resolve("moved"));
    desk.ok("restore " + file("moved/run.weir") + "; step 5");
    assertThat(desk.figures()).isEqualTo(before);
  }

  @Test
  void aCopyOfTheFolderServesWhenTheOriginalHasChanged() throws IOException {
    Path original = copyOfCase();
    desk.ok("open " + quoted(original.resolve("scenario.json")) + "; step 5");
    desk.ok("save " + file("case/run.weir") + "; step 5");
    String before = desk.figures();
    Files.move(original, folder.resolve("kept"));
    Files.writeString(
        copyOfCase().resolve("vm-prices.csv"), "1,1,1,1\n", StandardOpenOption.APPEND);
    desk.ok("restore " + file("kept/run.weir") + "; step 5");
    assertThat(desk.figures()).isEqualTo(before);
  }

  @Test
  void nothingIsWrittenOverTheScenarioOrItsTraces() throws IOException {
    String scenario = quoted(copyOfCase().resolve("scenario.json"));
    desk.ok("open " + scenario + "; step 5");
    for (String name : List.of("scenario.json", "vm-prices.csv")) {
      for (String command : List.of("save", "history --script", "run " + scenario + " --series")) {
        assertFails(2, command + " " + file("case/../case/" + name), name, "another file");
      }
      assertThat(folder.resolve("case/" + name))
          .hasSameBinaryContentAs(Desk.conformance("four-vms/" + name));
    }
  }

  @Test
  void aMissingPolicyIsNamedAndCanBeReplaced() {
    desk.addFlaky();
    desk.ok("open paper --policy flaky; step 5; save " + file("run.weir"));
    try (Desk other = new Desk()) {
      Desk.Reply refusal = other.call("restore " + file("run.weir"));
      assertThat(refusal.code()).isEqualTo(2);
      assertThat(refusal.err()).contains("'flaky'", "not loaded");
      assertThat(
              other
                  .json("restore " + file("run.weir") + " --policy dual; step")
                  .get("slot")
                  .getAsLong())
          .isEqualTo(6);
    }
  }

  @Test
  void theKeptCheckpointGoesOnAsItsScriptDoes() throws Exception {
    Path kept = Path.of(getClass().getResource("/kept/checkpoint-1/run.weir").toURI());
    desk.ok("restore " + quoted(kept) + "; step 30");
    String restored = desk.figures();
    desk.ok(
        "open " + quoted(kept.resolveSibling("scenario.json")) + " --policy heuristic --delays");
    desk.ok(
        "step 10; swap learn-and-adapt; set vms.capacity=9; fail 'a->b'; step 25; step 15; swap dual; step 15");
    assertThat(restored).isEqualTo(desk.figures());
  }

  @Test
  void aKeptCheckpointKeepsTheLatenciesThatItsReleaseTookFromDistances() throws Exception {
    Path kept = Path.of(getClass().getResource("/kept/checkpoint-1-distances/run.weir").toURI());
    // What Weir 1.0 gave at slot 100.
    double totalCost = 499.05360841239616;
    desk.ok("restore " + quoted(kept) + "; step 20; save " + file("again.weir"));
    assertThat(desk.ok("history --script")).contains("topology.kmPerMs=230.84");

    desk.ok("restore " + file("again.weir") + "; step 30");
    assertThat(desk.json("result").get("totalCost").getAsDouble()).isEqualTo(totalCost);

    desk.ok("open " + quoted(kept.resolveSibling("scenario.json")) + " --policy dual:epsilon=1");
    desk.ok("step 50; save " + file("new.weir") + "; restore " + file("new.weir") + "; step 50");
    assertThat(desk.json("result").get("totalCost").getAsDouble()).isNotEqualTo(totalCost);
  }

  @Test
  void aKeptCheckpointWarnsOfATraceThatItsReleaseMayHaveMisread() throws Exception {
    Path kept = Path.of(getClass().getResource("/kept/checkpoint-1-markets/run.weir").toURI());
    assertThat(desk.call("restore " + quoted(kept)).err()).contains("spot.csv may now give other");
    desk.ok("save " + file("again.weir"));
    assertThat(desk.call("restore " + file("again.weir")).err()).isEmpty();
  }

  @Test
  void leanTakesOverWhatItsKeptCheckpointHadLearned() throws Exception {
    Path kept = Path.of(getClass().getResource("/kept/checkpoint-1/lean.weir").toURI());
    desk.catalog.add(new Lean());
    desk.ok("restore " + quoted(kept) + "; step; save " + file("next.weir"));
    assertThat(
            Checkpoints.read(folder.resolve("next.weir"), new Extensions())
                .state()
                .policy()
                .memory())
        .extractingByKey("age")
        .isEqualTo(new double[] {101, 101, 101, 101});
  }

  /** Saves over one file until it is killed. */
  static final class Saver {
    public static void main(String[] arguments) {
      try (Desk desk = new Desk()) {
        desk.ok("open paper --policy learn-and-adapt --set topology.mesh=40");
        for (int save = 0; save < 10_000; save++) {
          desk.ok("step; save " + quoted(Path.of(arguments[0])));
        }
      }
    }

    private Saver() {}
  }

  @Test
  void aProcessKilledWhileSavingLeavesTheLastCheckpointWhole() throws Exception {
    Path file = folder.resolve("run.weir");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process saver =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Saver.class.getName(),
                file.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (saver.isAlive() && !(Files.exists(file) && folder.toFile().list().length > 1)) {
        Thread.sleep(1);
      }
      assertThat(saver.isAlive()).as("caught with a draft beside the checkpoint").isTrue();
    } finally {
      saver.destroyForcibly().waitFor();
    }
    long slot = desk.json("restore " + quoted(file) + "; step 5").get("slot").getAsLong();
    String restored = desk.figures();
    desk.ok("open paper --policy learn-and-adapt --set topology.mesh=40; step " + slot);
    assertThat(restored).isEqualTo(desk.figures());
  }
}
