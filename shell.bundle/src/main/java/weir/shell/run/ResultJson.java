package weir.shell.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import weir.engine.run.RunRecord;
import weir.engine.sim.Usage;
import weir.model.scenario.ScenarioModel;
import weir.sim.Delays;

/** A run's result for scripts. Its fields are released, so they must stay. */
final class ResultJson {
  private ResultJson() {}

  static JsonObject of(RunRecord result, boolean utilisation) {
    JsonObject json = new JsonObject();
    json.addProperty("scenario", result.scenario().name());
    json.addProperty("policy", result.policy());
    json.addProperty("seed", result.seed());
    json.addProperty("slots", result.slots());
    json.addProperty("warmup", result.warmup());
    json.addProperty("cost", result.cost());
    json.addProperty("backlog", result.backlog());
    json.addProperty("throughput", result.throughput());
    json.add("delay", orNull(result.delay()));
    RunJson.addTotals(json, result.status());
    json.addProperty("stable", result.stable());
    json.addProperty("verdict", result.verdict().health().name().toLowerCase(Locale.ROOT));
    json.addProperty("explanation", result.verdict().words());
    json.add("unsettledServices", RunJson.array(result.verdict().services(), JsonPrimitive::new));
    String warning = result.verdict().warning();
    json.addProperty("warning", warning.isEmpty() ? null : warning);
    json.addProperty("slotsPerSecond", result.slotsPerSecond());
    json.add("costSplit", costSplit(result.usage()));
    if (!result.delays().isEmpty()) {
      json.add("delays", RunJson.array(result.delays(), ResultJson::delays));
    }
    if (utilisation) {
      json.add("utilisation", utilisation(result.scenario(), result.usage()));
    }
    HistoryView.fallback(result.history())
        .ifPresent(entry -> json.addProperty("fallback", entry.subject()));
    json.add("versions", RunJson.versions(result.versions()));
    json.add("history", RunJson.history(result.history()));
    return json;
  }

  private static JsonObject costSplit(Usage usage) {
    JsonObject json = new JsonObject();
    json.addProperty("processing", usage.processingCost());
    json.addProperty("routing", usage.routingCost());
    json.addProperty("installation", usage.installationCost());
    return json;
  }

  private static JsonObject delays(Delays delays) {
    JsonObject json = new JsonObject();
    json.addProperty("service", delays.service());
    json.addProperty("completed", delays.completed());
    json.addProperty("mean", delays.mean());
    json.addProperty("p50", delays.p50());
    json.addProperty("p95", delays.p95());
    json.addProperty("p99", delays.p99());
    json.add("late", orNull(delays.lateShare()));
    json.addProperty("queued", delays.queued());
    json.addProperty("overdue", delays.overdue());
    json.addProperty("leftOut", delays.leftOut());
    json.addProperty("exact", delays.exact());
    return json;
  }

  private static JsonObject utilisation(ScenarioModel scenario, Usage usage) {
    JsonObject json = new JsonObject();
    json.add("vms", resources(usage.vms(), vm -> scenario.vms().get(vm).name()));
    json.add("links", resources(usage.links(), scenario::linkName));
    return json;
  }

  private static JsonArray resources(List<Usage.Resource> resources, IntFunction<String> names) {
    JsonArray array = new JsonArray();
    for (int i = 0; i < resources.size(); i++) {
      JsonObject json = new JsonObject();
      json.addProperty("name", names.apply(i));
      json.addProperty("load", resources.get(i).load());
      json.addProperty("utilisation", resources.get(i).utilisation());
      array.add(json);
    }
    return array;
  }

  private static JsonElement orNull(OptionalDouble value) {
    return value.isPresent() ? new JsonPrimitive(value.getAsDouble()) : JsonNull.INSTANCE;
  }
}
