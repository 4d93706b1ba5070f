package weir.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import weir.model.scenario.Link;
import weir.model.scenario.ScenarioModel;
import weir.model.scenario.Service;

/** Short ways for tests to write and load scenarios. */
final class Scenarios {
  /** Three VMs in a line. */
  static final String LINE = "topology={'vms':['a','b','c'],'links':[['a','b'],['b','c']]}";

  private Scenarios() {}

  /** The built-in scenario with some settings, in which single quotes stand for double ones. */
  static ScenarioDocument paper(String... settings) {
    return with(ScenarioDocument.open("paper"), settings);
  }

  static ScenarioDocument with(ScenarioDocument document, String... settings) {
    ScenarioDocument changed = document;
    for (String setting : settings) {
      changed = changed.with(setting.replace('\'', '"'));
    }
    return changed;
  }

  static ScenarioModel load(String... settings) {
    return paper(settings).load().scenario();
  }

  static ScenarioDocument file(Path folder, String name, String text) throws IOException {
    return ScenarioDocument.open(Files.writeString(folder.resolve(name), text).toString());
  }

  static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  static List<Double> means(Service service) {
    return service.ingress().stream().map(ingress -> ingress.arrivals().mean()).toList();
  }

  static Link link(ScenarioModel scenario, String name) {
    return scenario.links().get(Names.of(scenario).links(name)[0]);
  }
}
