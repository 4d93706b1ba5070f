package weir.shell.bound;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import weir.engine.bound.Bound;
import weir.engine.bound.Headroom;
import weir.model.scenario.ScenarioModel;

/**
 * What the {@code bound} command found.
 *
 * @param afterEvents the headroom once all events have happened, if any is in the measured slots
 */
record Findings(
    ScenarioModel scenario, Bound bound, Headroom headroom, @Nullable Headroom afterEvents) {
  private static final double CONVERGED = 0.01;

  /** What makes the figures doubtful, or easy to misread. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (bound.value().isEmpty()) {
      return warnings;
    }
    if (bound.distance().orElse(1) > CONVERGED) {
      warnings.add("The search ran out of steps. The bound is valid, but may be over 1% too low.");
    }
    if (headroom.low() < 1) {
      warnings.add("The search ran out of steps before it showed that this load can be carried.");
    }
    if (afterEvents != null && afterEvents.isOverloaded()) {
      warnings.add(
          "The load fits on average over the measured slots, but not after the last event. The"
              + " bottleneck is then %s.".formatted(afterEvents.bottleneck().description()));
    }
    return warnings;
  }

  JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("scenario", scenario.name());
    json.addProperty("seed", scenario.seed());
    json.addProperty("slots", scenario.slots());
    json.addProperty("warmup", scenario.warmup());
    json.addProperty("bound", bound.value().orElse(Double.NaN));
    json.addProperty("feasibleCost", bound.feasibleCost().orElse(Double.NaN));
    json.addProperty("distance", bound.distance().orElse(Double.NaN));
    json.addProperty("headroom", headroom.high());
    json.addProperty("headroomAtLeast", headroom.low());
    json.addProperty("headroomAfterEvents", afterEvents == null ? null : afterEvents.high());
    JsonObject bottleneck = new JsonObject();
    bottleneck.addProperty("description", headroom.bottleneck().description());
    bottleneck.add("vms", array(headroom.bottleneck().vms()));
    bottleneck.add("links", array(headroom.bottleneck().links()));
    json.add("bottleneck", bottleneck);
    json.add("relaxations", array(bound.relaxations()));
    return json;
  }

  private static JsonArray array(List<String> texts) {
    JsonArray array = new JsonArray();
    texts.forEach(array::add);
    return array;
  }
}
