package weir.model.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Vm;
import weir.model.value.Constant;
import weir.model.value.Value;
import weir.testing.NeedsSharedData;
import weir.testing.SharedData;

/** Whole scenarios over files in the layouts that users bring. */
class UsersFilesTest {
  private static final String GML =
      "graph [ node [ id 0 label \"1\" ] node [ id 1 label \"2\" ] edge [ source 0 target 1 bw 7 ] ]";

  @TempDir Path folder;

  @Test
  void foreignJsonIsReadOnceItHasTheKeysThatItsRefusalNames() throws IOException {
    String foreign = "{\"entity\": [{\"id\": 0}, {\"id\": 1}], \"link\": [{\"s\": 0, \"d\": 1}]}";
    Path file = Files.writeString(folder.resolve("net.json"), foreign);
    assertThatThrownBy(() -> ScenarioDocument.open(file.toString()))
        .hasMessageContainingAll("\"nodes\"", "\"links\"", "\"source\"", "\"target\"");

    Files.writeString(
        file,
        foreign
            .replace("entity", "nodes")
            .replace("link", "links")
            .replace("\"s\"", "\"source\"")
            .replace("\"d\"", "\"target\""));

    assertThat(ScenarioDocument.open(file.toString()).load().scenario().links()).hasSize(2);
  }

  @Test
  void usesOfOneFileThatFallOutOfStepAreDoubtedUntilTheyAreAligned() throws IOException {
    StringBuilder table = new StringBuilder("time,vm,value\n");
    for (int hour = 10; hour < 16; hour++) {
      table.append("2024-01-01 %1$d:00,a,1\n2024-01-01 %1$d:30,b,2\n".formatted(hour));
    }
    Files.writeString(folder.resolve("turns.csv"), table);
    String scenario =
        """
        {"slots": 3, "topology": {"vms": ["a", "b"], "links": [["a", "b"]]}, "services": [
          {"chain": ["f"], "ingress": ["a"], "arrivals": {"trace": "turns.csv"%1$s}},
          {"chain": ["f"], "ingress": ["b"], "arrivals": {"trace": "turns.csv"%1$s}}]}
        """;
    String advised = ", \"start\": \"2024-01-01 11:00\", \"slotSeconds\": 3600";
    for (String keys : List.of("", advised)) {
      Path file = Files.writeString(folder.resolve("s.json"), scenario.formatted(keys));
      String warnings = ScenarioDocument.open(file.toString()).load().warnings().toString();
      assertThat(warnings.contains("not the same moment")).as(warnings).isEqualTo(keys.isEmpty());
    }
  }

  private static JsonObject expected(String name) throws IOException {
    return Scenarios.json(Files.readString(SharedData.path("../inputs/" + name + "/expected.json")))
        .getAsJsonObject();
  }

  private static LoadedScenario load(String name) throws IOException {
    JsonObject expected = expected(name);
    String file = expected.get(expected.has("run") ? "run" : "describe").getAsString();
    return ScenarioDocument.open(SharedData.path("../inputs/" + name + "/" + file).toString())
        .load();
  }

  @NeedsSharedData
  @ParameterizedTest
  @ValueSource(
      strings = {
        "comma-in-name",
        "nx-edgelist-refused",
        "nx-edgelist-advice",
        "long-comment",
        "node-section-skipped",
        "link-destination"
      })
  void aTopologyHasItsSize(String name) throws IOException {
    ScenarioModel scenario = load(name).scenario();
    assertThat(scenario.vms()).hasSize(expected(name).get("vms").getAsInt());
    assertThat(scenario.links()).hasSize(expected(name).get("links").getAsInt());
  }

  @NeedsSharedData
  @ParameterizedTest
  @ValueSource(
      strings = {
        "time-unrecognised",
        "date-and-hour",
        "dst-filled-hour",
        "whole-line-quoted",
        "mixed-resolutions",
        "changed-resolution"
      })
  void aTraceHasItsValues(String name) throws IOException {
    Value arrivals = load(name).scenario().services().get(0).ingress().get(0).arrivals();
    List<Double> right =
        expected(name).getAsJsonArray("arrived").asList().stream()
            .map(JsonElement::getAsDouble)
            .toList();
    assertThat(IntStream.range(0, right.size()).mapToObj(arrivals::meanAt))
        .containsExactlyElementsOf(right);
  }

  @NeedsSharedData
  @ParameterizedTest
  @ValueSource(strings = {"foreign-json", "names-ignored", "transposed", "headerless-matrix"})
  void aRefusalNamesTheCause(String name) throws IOException {
    assertThatThrownBy(() -> load(name))
        .hasMessageContaining(expected(name).get("orRefusal").getAsString())
        .hasMessageNotContaining("Did you mean");
  }

  @NeedsSharedData
  @ParameterizedTest
  @CsvSource({"headerless-first-row, taken as the header", "gml-labels, topology.names"})
  void aWeakGuessIsAWarning(String name, String warning) throws IOException {
    assertThat(load(name).warnings()).singleElement().asString().contains(warning);
  }

  @Test
  void vmsAreNamedByLabelOnRequest() throws IOException {
    ScenarioDocument document =
        Scenarios.with(
            Scenarios.file(folder, "net.gml", GML),
            "vms.capacity=1",
            "vms.each.1.capacity=5",
            "links.capacity.fromFile=true");
    assertThat(document.load().warnings())
        .singleElement()
        .asString()
        .contains("'1'", "\"label\"", "\"id\"");
    LoadedScenario byLabel = document.with("topology.names=label").load();
    assertThat(byLabel.scenario().vms()).extracting(Vm::name).containsExactly("1", "2");
    assertThat(byLabel.scenario().vms())
        .extracting(Vm::capacity)
        .containsExactly(new Constant(5), new Constant(1));
    assertThat(Scenarios.link(byLabel.scenario(), "2->1").capacity().mean()).isEqualTo(7);
    LoadedScenario byId = document.with("topology.names=id").load();
    assertThat(byId.scenario().vms())
        .extracting(Vm::capacity)
        .containsExactly(new Constant(1), new Constant(5));
    assertThat(List.of(byLabel, byId)).flatMap(LoadedScenario::warnings).isEmpty();
  }

  @Test
  void repeatedLabelsNameNoVms() throws IOException {
    ScenarioDocument document = Scenarios.file(folder, "net.gml", GML.replace("\"2\"", "\"1\""));
    assertThat(document.load().warnings()).singleElement().asString().doesNotContain("\"label\"");
    assertThatThrownBy(() -> document.with("topology.names=label").load())
        .hasMessageContaining("several nodes have the label '1'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"switches": [{"id": 1}], "links": [{"a": 1}]} | neither a scenario nor a topology
          {"elements": {"nodes": [{"data": {}}]}}        | neither a scenario nor a topology
          {"service": [{"chain": ["f"]}]}                | Did you mean 'services'?
          {"vms": {"buffer": 5}}                         | unknown key 'buffer'. Known: capacity, price
          """)
  void aHintIsGivenOnlyWhereItIsNear(String json, String message) {
    assertThatThrownBy(() -> Scenarios.file(folder, "x.json", json).load())
        .hasMessageContaining(message);
  }
}
