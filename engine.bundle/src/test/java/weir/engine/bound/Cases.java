package weir.engine.bound;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import weir.model.document.ScenarioDocument;
import weir.model.scenario.ScenarioModel;

/** Scenarios for the tests, as changes to a base. */
final class Cases {
  private static final String PAIR =
      """
      {"format": 1, "slots": 200, "warmup": 100,
       "topology": {"vms": ["a", "b"], "links": [["a", "b"]]},
       "vms": {"capacity": 100, "price": 1}, "links": {"capacity": 100, "price": 1},
       "services": [{"name": "s", "chain": ["f"], "ingress": ["a"], "arrivals": 3}]}
      """;

  private Cases() {}

  /** The paper's scenario with every capacity 15. */
  static ScenarioModel paper(String... settings) {
    ScenarioDocument paper = ScenarioDocument.open("paper");
    return load(paper.with("vms.capacity=15").with("links.capacity=15"), settings);
  }

  /** VMs a and b with all prices 1. Three services a slot arrive at a, and need one VNF. */
  static ScenarioModel pair(String... settings) {
    JsonObject json = JsonParser.parseString(PAIR).getAsJsonObject();
    return load(ScenarioDocument.of("pair", json, Path.of(".")), settings);
  }

  /** The same without b. */
  static ScenarioModel single(String... settings) {
    return pair(
        Stream.concat(Stream.of("topology={'vms':['a'],'links':[]}"), Stream.of(settings))
            .toArray(String[]::new));
  }

  /** Applies settings in which single quotes stand for double ones. */
  static ScenarioModel load(ScenarioDocument base, String... settings) {
    ScenarioDocument document = base;
    for (String setting : settings) {
      document = document.with(setting.replace('\'', '"'));
    }
    return document.load().scenario();
  }

  /** A value that follows the given numbers at VM a, a slot for each, and repeats. */
  static String trace(Path folder, double... rows) throws IOException {
    Path file = Files.createTempFile(folder, "trace", ".csv");
    Files.writeString(
        file,
        DoubleStream.of(rows)
            .mapToObj(Double::toString)
            .collect(Collectors.joining("\n", "a\n", "\n")));
    return "{'trace':" + new JsonPrimitive(file.toString()) + ",'repeat':true}";
  }
}
