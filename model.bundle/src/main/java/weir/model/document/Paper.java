package weir.model.document;

import com.google.gson.JsonObject;
import java.util.List;
import weir.model.input.Json;

/** The built-in scenario {@code paper}, which also supplies what other scenarios leave out. */
final class Paper {
  static final String NAME = "paper";

  private static final JsonObject JSON =
      Json.parse(
              NAME,
              """
              {
                "format": 1,
                "seed": 1,
                "slots": 20000,
                "topology": {"mesh": 7},
                "vms":   {"capacity": {"uniform": [10, 20]}, "price": {"uniform": [0.1, 1]}},
                "links": {"capacity": {"uniform": [10, 20]}, "price": {"uniform": [0.1, 1]}},
                "services": [
                  {"name": "first",  "chain": ["f1", "f2", "f3"], "arrivals": {"uniform": [0, 2]}, "rate": 7},
                  {"name": "second", "chain": ["f3", "f1", "f2"], "arrivals": {"uniform": [0, 2]}, "rate": 7}
                ]
              }
              """)
          .getAsJsonObject();

  private Paper() {}

  /** A copy of a scenario, with the missing settings filled in. */
  static JsonObject complete(JsonObject scenario) {
    JsonObject whole = JSON.deepCopy();
    scenario.deepCopy().asMap().forEach(whole::add);
    for (String section : List.of("vms", "links")) {
      if (whole.get(section) instanceof JsonObject settings) {
        JSON.getAsJsonObject(section).deepCopy().asMap().forEach(settings.asMap()::putIfAbsent);
      }
    }
    return whole;
  }
}
