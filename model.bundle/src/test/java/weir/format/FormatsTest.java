package weir.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.document.LoadedScenario;
import weir.model.document.ScenarioDocument;
import weir.model.extension.BrokenExtensionException;
import weir.model.extension.Extension;
import weir.model.extension.Extensions;
import weir.model.input.Hashes;

/** Formats from plug-ins, beside the built-in ones. */
class FormatsTest {
  private final Extensions extensions = new Extensions();
  @TempDir private Path folder;

  private record Shapes(Predicate<DataFile> mark, BiConsumer<DataFile, Graph> reader)
      implements TopologyFormat {
    @Override
    public boolean recognizes(DataFile file) {
      return mark.test(file);
    }

    @Override
    public void read(DataFile file, Graph graph) {
      reader.accept(file, graph);
    }
  }

  private record Values(Consumer<Samples> reader) implements TraceFormat {
    @Override
    public boolean recognizes(DataFile file) {
      return true;
    }

    @Override
    public void read(DataFile file, Samples samples) {
      reader.accept(samples);
    }
  }

  private TopologyFormat add(
      String name, Predicate<DataFile> mark, BiConsumer<DataFile, TopologyFormat.Graph> reader) {
    TopologyFormat format = new Shapes(mark, reader);
    extensions.add(TopologyFormat.class, format, Map.of("weir.format.name", name));
    return format;
  }

  private static void pair(DataFile file, TopologyFormat.Graph graph) {
    graph.edge("x", "y", false, Map.of("capacity", "3"));
    graph.node("x", Map.of());
    graph.node("y", Map.of());
    file.warn("Guessed.");
  }

  private ScenarioDocument open(String text) throws IOException {
    return ScenarioDocument.open(
        Files.writeString(folder.resolve("net"), text).toString(), extensions);
  }

  private ScenarioDocument traced(String text, Consumer<TraceFormat.Samples> reader)
      throws IOException {
    extensions.add(TraceFormat.class, new Values(reader), Map.of("weir.format.name", "mine"));
    return ScenarioDocument.open("paper", extensions)
        .with("slots=4")
        .with("topology.mesh=1")
        .with("vms.price.trace=" + Files.writeString(folder.resolve("trace"), text));
  }

  private static List<Double> prices(LoadedScenario loaded) {
    return LongStream.range(0, 4).mapToObj(loaded.scenario().vms().get(0).price()::meanAt).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"odd", "\0\1\2\0binary", "<odd/>", "{\"sites\": [\"x\"]}", "[1]"})
  void aPlugInGetsWhatWeirCannotRead(String text) throws IOException {
    add("mine", file -> true, FormatsTest::pair);

    LoadedScenario loaded = open(text).with("links.capacity.fromFile=true").load();

    assertThat(loaded.topology().format()).isEqualTo("mine");
    assertThat(loaded.scenario().links()).hasSize(2).allMatch(it -> it.capacity().mean() == 3);
    assertThat(loaded.extensions()).extracting(Extension::name).containsExactly("mine");
    assertThat(loaded.warnings()).singleElement().asString().endsWith("net: Guessed.");
    assertThat(loaded.inputs().get(0).sha256()).isEqualTo(Hashes.sha256(text));
  }

  @Test
  void whatWeirReadsStaysSoUntilTheScenarioChooses() throws IOException {
    add("greedy", file -> true, FormatsTest::pair);
    ScenarioDocument edges = open("a b\nb c\n");

    assertThat(edges.load().scenario().vms()).hasSize(3);
    assertThat(edges.load().extensions()).isEmpty();
    assertThat(edges.load().warnings())
        .singleElement()
        .asString()
        .contains("'edge list'", "'greedy'", "\"format\"");
    assertThat(edges.with("topology.format=edge list").load().warnings()).isEmpty();
    assertThat(edges.with("topology.format=greedy").load().scenario().vms()).hasSize(2);
    BadInputException unknown =
        assertThrows(BadInputException.class, edges.with("topology.format=gredy")::load);
    assertThat(unknown.path()).isEqualTo("topology.format");
    assertThat(unknown).hasMessageContaining("'greedy'");
    assertThat(open("{\"slots\": 9}").load().scenario().vms()).hasSize(7);
  }

  @Test
  void twoClaimsAreAConflict() throws IOException {
    add("one", file -> true, FormatsTest::pair);
    add("two", file -> true, FormatsTest::pair);

    BadInputException conflict = assertThrows(BadInputException.class, open("odd")::load);

    assertThat(conflict.code()).isEqualTo(Code.CONFLICT);
    assertThat(conflict.path()).isEqualTo("topology.file");
    assertThat(conflict).hasMessageContainingAll("'one'", "'two'");
  }

  @Test
  void aBuiltInNameCannotBeTaken() throws IOException {
    add("GML", file -> true, FormatsTest::pair);

    LoadedScenario loaded = open("graph [ node [ id 1 ] ]").with("topology.format=GML").load();

    assertThat(loaded.scenario().vms()).hasSize(1);
    assertThat(loaded.warnings()).first().asString().contains("'GML'", "is not used");
  }

  @Test
  void aFaultNamesFormatLineAndFile() throws IOException {
    add(
        "bad",
        file -> true,
        (file, graph) -> {
          throw new StackOverflowError();
        });

    assertThatThrownBy(open("odd")::load)
        .isInstanceOf(BrokenExtensionException.class)
        .hasMessageMatching(
            "Topology format 'bad' .* StackOverflowError \\(at FormatsTest.java:\\d+\\) while reading .*net\\.");
  }

  @Test
  void aRefusalKeepsItsWords() throws IOException {
    add(
        "strict",
        file -> true,
        (file, graph) -> {
          throw file.problem(3, "no.");
        });

    BadInputException refusal = assertThrows(BadInputException.class, open("odd")::load);

    assertThat(refusal).hasMessageEndingWith("net, line 3: no.");
    assertThat(refusal.path()).isEqualTo("topology.file");
  }

  @Test
  void formatsThatFailToLookHarmNoOtherAndHangOnlyOnce() throws IOException {
    AtomicInteger asked = new AtomicInteger();
    add(
        "hangs",
        file -> {
          asked.incrementAndGet();
          while (!Thread.interrupted()) {
            LockSupport.park();
          }
          return true;
        },
        FormatsTest::pair);
    add("throws", file -> 1 / file.head().indexOf(file.head()) > 0, FormatsTest::pair);

    assertThat(open("a b\nb c\n").load().warnings())
        .satisfiesExactly(
            first -> assertThat(first).contains("'hangs'", "time limit", "FormatsTest.java"),
            second -> assertThat(second).contains("'throws'", "ArithmeticException"));
    assertThatThrownBy(open("odd")::load).hasMessageContainingAll("edge", "'hangs'", "'throws'");
    add("sound", file -> file.head().equals("odd"), FormatsTest::pair);
    assertThat(open("odd").load().topology().format()).isEqualTo("sound");
    assertThat(asked).hasValue(1);
  }

  @Test
  void aDocumentKeepsTheBuildThatItUsed() throws IOException {
    TopologyFormat first = add("mine", file -> true, FormatsTest::pair);
    ScenarioDocument document = open("odd").load().document();
    extensions.remove(first);
    add("mine", file -> true, (file, graph) -> graph.node("alone", Map.of()));

    assertThat(document.with("seed=2").load().scenario().vms()).hasSize(2);
    assertThat(open("odd").load().scenario().vms()).hasSize(1);
  }

  @Test
  void samplesAreSortedAndFittedLikeRowsOfATable() throws IOException {
    LoadedScenario loaded =
        traced(
                "# TYPE load gauge\nload{a} 1 60\nload{a} 2 120\n",
                samples -> {
                  samples.add("0", Instant.ofEpochSecond(60), -5);
                  samples.add("0", Instant.EPOCH, 2);
                })
            .with("vms.price.slotSeconds=30")
            .with("vms.price.floor=1")
            .load();

    assertThat(prices(loaded)).containsExactly(2.0, 2.0, 1.0, 1.0);
    assertThat(loaded.traces().get(0).format()).isEqualTo("mine");
    assertThat(loaded.extensions()).hasSize(1);
  }

  @Test
  void aTableStaysATableEvenWhereItIsRefused() throws IOException {
    ScenarioDocument table =
        traced(
            "price\n1\n2\n3\n4\n",
            samples -> LongStream.range(0, 9).forEach(slot -> samples.add("0", slot, 7)));

    assertThat(prices(table.load())).containsExactly(1.0, 2.0, 3.0, 4.0);
    assertThatThrownBy(table.with("slots=5")::load).hasMessageContainingAll("too short", "'mine'");
    assertThat(prices(table.with("vms.price.format=mine").load())).containsOnly(7.0);
  }

  @Test
  void noSamplesAreRefused() {
    assertThatThrownBy(() -> traced("odd", samples -> {}).load())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("read as 'mine', it has no values");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.POSITIVE_INFINITY, Double.NaN})
  void anUnusableSampleIsRefused(double value) {
    assertThatThrownBy(
            () ->
                traced("odd", samples -> samples.add("0", 0, value))
                    .with("vms.price.repeat=true")
                    .load())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'0'");
  }

  @Test
  void slotsAndTimesDoNotMix() {
    assertThatThrownBy(
            () ->
                traced(
                        "odd",
                        samples -> {
                          samples.add("0", 0, 1);
                          samples.add("0", Instant.EPOCH, 1);
                        })
                    .load())
        .hasMessageContainingAll("Trace format 'mine'", "all by slot", "FormatsTest.java");
  }
}
