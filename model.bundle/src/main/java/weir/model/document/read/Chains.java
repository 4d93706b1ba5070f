package weir.model.document.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import weir.api.BadInputException.Code;
import weir.model.document.json.KeyAdvice;
import weir.model.document.json.Read;
import weir.model.document.json.ScenarioKeys;
import weir.model.input.JsonAt;
import weir.model.scenario.Service.Stage;
import weir.model.topology.SizeLimit;

/** The chains of all services, and the VNFs in order of first mention. */
final class Chains {
  private static final double SMALLEST_FACTOR = 1e-9;
  private static final double LARGEST_FACTOR = 1e9;

  private final Map<String, Integer> vnfs = new LinkedHashMap<>();
  private final List<List<Stage>> chains = new ArrayList<>();
  private int stages;

  Chains(JsonAt services) {
    if (services.items().isEmpty()) {
      throw services.expected("at least one service, as in [{\"chain\": [\"f1\"]}]");
    }
    for (JsonAt service : services.items()) {
      KeyAdvice.allowOnly(service, ScenarioKeys.SERVICE);
      chains.add(chain(Read.required(service, "chain", "[\"f1\", \"f2\"]")));
    }
  }

  List<String> vnfs() {
    return List.copyOf(vnfs.keySet());
  }

  List<Stage> of(int service) {
    return chains.get(service);
  }

  int stages() {
    return stages;
  }

  private List<Stage> chain(JsonAt spec) {
    List<JsonAt> items = spec.items();
    if (items.isEmpty()) {
      throw Read.refuse(
          Code.MISSING, spec, "the chain is empty. Name at least one VNF, as in [\"f1\"].");
    }
    stages += items.size();
    SizeLimit.STAGES.check(stages, spec::where, "Use fewer services or shorter chains.");
    List<Stage> chain = items.stream().map(this::stage).toList();
    double size = 1;
    for (Stage stage : chain) {
      size *= stage.scale();
      if (size < SMALLEST_FACTOR || size > LARGEST_FACTOR) {
        throw Read.refuse(
            spec,
            "its scales multiply to "
                + size
                + ". Keep their product within the limits of 1e-9 and 1e9.");
      }
    }
    return chain;
  }

  private Stage stage(JsonAt spec) {
    if (!spec.element().isJsonObject()) {
      return new Stage(vnf(spec), 1, 1);
    }
    KeyAdvice.allowOnly(spec, ScenarioKeys.STAGE);
    return new Stage(
        vnf(Read.required(spec, "vnf", "\"f1\"")),
        Read.between(spec, "work", SMALLEST_FACTOR, LARGEST_FACTOR, 1),
        Read.between(spec, "scale", SMALLEST_FACTOR, LARGEST_FACTOR, 1));
  }

  private int vnf(JsonAt name) {
    return vnfs.computeIfAbsent(Read.name(name), unknown -> vnfs.size());
  }
}
