package weir.model.document;

import static org.assertj.core.api.Assertions.assertThat;
import static weir.model.document.Scenarios.json;
import static weir.model.document.Scenarios.paper;
import static weir.model.document.Scenarios.with;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion.VersionFlag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import weir.api.BadInputException;
import weir.model.document.json.ScenarioKeys;

/** Holds the published JSON Schema to what the reader really takes. */
class SchemaTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("weir.checkout"));
  private static final List<String> ODD_VALUES =
      List.of("-1", "0", "0.5", "3", "1e40", "true", "'x'", "[]", "{}");

  /** Refusals for names, files and sizes, which no schema can know of. */
  private static final Pattern BEYOND_A_SCHEMA =
      Pattern.compile(
          "no VM|no chain has|no such|not the name of a link|no link|instance\\(s\\)|none of the|low end|0 everywhere|has this attribute|Add a \"default\"|from -9223372036854775808");

  private static JsonObject source;
  private static JsonSchema schema;

  @BeforeAll
  static void readSchema() throws IOException {
    String text = Files.readString(CHECKOUT.resolve("docs/scenario.schema.json"));
    source = json(text).getAsJsonObject();
    schema = JsonSchemaFactory.getInstance(VersionFlag.V7).getSchema(text);
  }

  private static Set<?> faults(JsonObject scenario) {
    return schema.validate(scenario.toString(), InputFormat.JSON);
  }

  private static Set<String> keysOf(String definition) {
    return source
        .getAsJsonObject("definitions")
        .getAsJsonObject(definition)
        .getAsJsonObject("properties")
        .keySet();
  }

  @Test
  void itHasTheReadersKeys() {
    assertThat(source.getAsJsonObject("properties").keySet())
        .hasSameElementsAs(ScenarioKeys.SCENARIO);
    Map.of(
            "vmSettings",
            ScenarioKeys.VM,
            "installation",
            ScenarioKeys.INSTALLATION,
            "linkSettings",
            ScenarioKeys.LINK,
            "listedVm",
            ScenarioKeys.LISTED_VM,
            "service",
            ScenarioKeys.SERVICE,
            "stage",
            ScenarioKeys.STAGE,
            "event",
            ScenarioKeys.EVENT,
            "topology",
            ScenarioKeys.TOPOLOGY.keys().stream().flatMap(List::stream).toList())
        .forEach((definition, keys) -> assertThat(keysOf(definition)).hasSameElementsAs(keys));
    ScenarioKeys.VALUE
        .keys()
        .forEach(kind -> assertThat(keysOf(kind.get(0))).hasSameElementsAs(kind));
  }

  @Test
  void everyExampleIsValidAndLoadsWithoutWarning() throws IOException {
    try (Stream<Path> files = Files.list(CHECKOUT.resolve("examples"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".json")))
          .isNotEmpty()
          .allSatisfy(
              file -> {
                ScenarioDocument example = ScenarioDocument.open(file.toString());
                assertThat(faults(example.json())).isEmpty();
                assertThat(example.load().warnings()).isEmpty();
              });
    }
  }

  /** This also shows that no value at any place gives anything but a scenario or a refusal. */
  @Test
  void itAgreesWithTheReaderOnOddValuesAtEveryPlace() {
    ScenarioDocument kept =
        ScenarioDocument.open(
            CHECKOUT
                .resolve("model.bundle/src/test/resources/kept/scenario-format-1.json")
                .toString());
    ScenarioDocument generated =
        paper(
            "topology={'random':5,'degree':2,'seed':1}",
            "links={'latency':{'fromFile':true,'factor':1,'default':1}}",
            "services=[{'chain':['f'],'arrivals':{'bursty':1,'ratio':2,'burstSlots':5,'calmSlots':5}}]");
    List<String> disagreements = new ArrayList<>();
    for (ScenarioDocument document : List.of(kept, generated)) {
      assertThat(faults(document.json())).isEmpty();
      for (String path : places(document.json(), "").toList()) {
        for (String value : ODD_VALUES) {
          ScenarioDocument changed = with(document, path + "=" + value);
          String refusal = refusal(changed);
          boolean valid = faults(changed.json()).isEmpty();
          if (valid != refusal.isEmpty() && !(valid && BEYOND_A_SCHEMA.matcher(refusal).find())) {
            disagreements.add(path + "=" + value + " " + refusal);
          }
        }
      }
    }
    assertThat(disagreements).isEmpty();
  }

  private static String refusal(ScenarioDocument document) {
    try {
      document.load();
      return "";
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }

  /** The path of every value, and of one unknown key in every object. */
  private static Stream<String> places(JsonElement json, String prefix) {
    Map<String, JsonElement> children = new LinkedHashMap<>();
    if (json instanceof JsonObject object) {
      children.putAll(object.asMap());
      children.put("unknown", JsonNull.INSTANCE);
    } else if (json instanceof JsonArray array) {
      array.forEach(item -> children.put(Integer.toString(children.size()), item));
    }
    return children.entrySet().stream()
        .flatMap(
            child ->
                Stream.concat(
                    Stream.of(prefix + child.getKey()),
                    places(child.getValue(), prefix + child.getKey() + ".")));
  }
}
