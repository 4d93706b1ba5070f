package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.felix.harness.Weir;

/** The files of policies and the bundles of other extensions are followed as traces are. */
class RecordedInputsTest extends InFelix {
  static final String POLICY =
      """
      package mine;
      import java.nio.file.*;
      import java.util.List;
      import weir.api.*;
      import weir.toolkit.*;
      @org.osgi.service.component.annotations.Component
      @WeirPolicy(name = "tabled")
      public class Tabled implements PolicyProvider {
        static final Parameter<Path> TABLE = Parameter.file("table", "Holds epsilon");
        public List<Parameter<?>> parameters() { return List.of(TABLE); }
        public Policy create(Setup setup) {
          double epsilon = read(setup.get(TABLE));
          return new MultiplierPolicy(setup.network(), Rules.of(5, true), 0.1) {
            public double multiplier(Slot slot, int queue) { return epsilon * slot.backlog(queue); }
          };
        }
        static double read(Path file) {
          try { return Double.parseDouble(Files.readString(file)); }
          catch (java.io.IOException e) { throw new java.io.UncheckedIOException(e); }
        }
      }
      """;
  static final Path EXAMPLES = Weir.CHECKOUT.resolve("examples/plugins");

  @TempDir Path folder;
  private Path table;
  private String policy;

  @BeforeEach
  void writeTheTable() throws Exception {
    load(Files.writeString(home.resolve("Tabled.java"), POLICY)).expect(0);
    table =
        Files.writeString(Files.createDirectory(folder.resolve("here")).resolve("a, b.txt"), "0.1");
    policy = "'tabled:table=\"" + Path.of("").toAbsolutePath().relativize(table) + "\"'";
  }

  @Test
  void aResultsFolderRefusesAChangedFile() throws Exception {
    String compare = "compare paper " + policy + " --slots 50 --seeds 2 --out '" + folder + "/out'";
    run(compare);
    run(compare);
    Files.writeString(table, "0.4");
    assertThat(felix.run(compare).expect(2).err()).contains("a, b.txt", "has changed");
  }

  @Test
  void aRequiredFileCanBeVaried() throws Exception {
    Path other = Files.writeString(folder.resolve("other.txt"), "0.4");
    String compare = "compare paper tabled --slots 50 --seeds 2 --json";
    assertThat(felix.run(compare).expect(2).err()).contains("needs a file");
    JsonObject result =
        run(compare + " --vary 'policy.table=\"" + table + "\"," + other + "'").json();
    assertThat(
            result.getAsJsonArray("rows").asList().stream()
                .map(row -> row.getAsJsonObject().get("cost"))
                .distinct())
        .hasSize(2);
  }

  @Test
  void aCheckpointMovesWithItsFileAndTellsOfAChange() throws Exception {
    run("open paper --policy " + policy + "; step 20; save '" + folder + "/here/run.weir'; close");
    Path moved = Files.move(folder.resolve("here"), folder.resolve("there"));
    String restore = "restore '" + moved + "/run.weir'; step 20";

    assertThat(run(restore).err()).isEmpty();
    assertUndisturbed();

    Files.writeString(moved.resolve("a, b.txt"), "0.4");
    assertThat(run("close; " + restore).err()).contains("the file of table", "a, b.txt");
    assertThat(run("history; close").out()).contains("after a change in the file of table");
  }

  @Test
  void aReplayNamesTheFileInFullAndTellsOfAChange() throws Exception {
    Path script = folder.resolve("replay.gosh");
    run(
        "open paper; step 10; swap "
            + policy
            + "; step 10; history --script '"
            + script
            + "'; close");
    assertThat(script).content().contains("table=\"/");

    assertThat(run("source '" + script + "'; close").err()).isEmpty();
    Files.writeString(table, "0.4");
    assertThat(run("source '" + script + "'; close").err()).contains("the file of table");
  }

  @Test
  void aResultsFolderRecordsObserversFormatsAndModels() throws Exception {
    for (String example : List.of("Hotspot", "Brite", "OpenMetrics", "Pareto")) {
      load(EXAMPLES.resolve(example + ".java")).expect(0);
    }
    String compare =
        "compare '%s/plugged.json' dual --slots 50 --seeds 2 --out '%s/out'"
            .formatted(EXAMPLES, folder);
    run(compare);

    assertThat(folder.resolve("out/experiment.json"))
        .content()
        .contains(
            "observer hotspot",
            "topology format brite",
            "trace format openmetrics",
            "value model pareto");
    assertThat(run("policies").out()).contains("observer hotspot");
    assertThat(run("unload hotspot").out()).contains("Unloaded observer 'hotspot'");
    assertThat(felix.run(compare).expect(2).err()).contains("observer hotspot");
  }
}
