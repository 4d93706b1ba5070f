package weir.engine.checkpoint;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import weir.engine.catalog.PolicySpec;
import weir.engine.run.PolicyState;
import weir.engine.run.RunSettings;
import weir.engine.run.RunState;
import weir.engine.run.ScheduledSwap;
import weir.model.input.JsonAt;
import weir.model.text.Codec;
import weir.sim.Dependencies;
import weir.sim.HistoryEntry;
import weir.sim.PolicyVersion;

/** A {@link RunState} in a checkpoint. Its keys belong to the format, so they must stay. */
final class StateJson {
  /** What the name of an observer's section of arrays starts with. */
  private static final String OBSERVER = "observer.";

  private StateJson() {}

  static JsonObject write(RunState state) {
    JsonObject json = new JsonObject();
    json.addProperty("slot", state.slot());
    json.add("options", write(state.options()));
    json.add("policy", write(state.policy()));
    json.add("history", array(state.history(), StateJson::write));
    return json;
  }

  static Map<String, Map<String, double[]>> arrays(RunState state) {
    Map<String, Map<String, double[]>> arrays = new TreeMap<>();
    arrays.put("simulation", state.simulation());
    arrays.put("metrics", state.metrics());
    state.observers().forEach((name, measured) -> arrays.put(OBSERVER + name, measured));
    Map<String, double[]> memory = state.policy().memory();
    if (memory != null) {
      arrays.put("memory", memory);
    }
    return arrays;
  }

  static RunState read(JsonAt json, Map<String, Map<String, double[]>> arrays) {
    JsonAt policy = json.get("policy");
    return new RunState(
        slot(json),
        options(json.get("options")),
        new PolicyState(
            PolicySpec.parse(policy.get("spec").text()),
            policy.get("label").text(),
            versions(policy),
            dependencies(policy),
            arrays.get("memory"),
            policy.find("fault").map(JsonAt::text).orElse(null)),
        arrays.getOrDefault("simulation", Map.of()),
        arrays.getOrDefault("metrics", Map.of()),
        arrays.keySet().stream()
            .filter(section -> section.startsWith(OBSERVER))
            .collect(
                Collectors.toMap(section -> section.substring(OBSERVER.length()), arrays::get)),
        json.get("history").items().stream().map(StateJson::entry).toList());
  }

  private static JsonObject write(RunSettings options) {
    JsonObject json = new JsonObject();
    json.add("swaps", array(options.swaps(), swap -> new JsonPrimitive(swap.toString())));
    if (options.fallback() != null) {
      json.addProperty("fallback", options.fallback().toString());
    }
    json.addProperty("timeLimitNanos", options.timeLimit().toNanos());
    json.addProperty("threads", options.threads());
    json.addProperty("delays", options.delays());
    return json;
  }

  private static RunSettings options(JsonAt json) {
    return RunSettings.DEFAULTS
        .withSwaps(
            json.get("swaps").items().stream().map(JsonAt::text).map(ScheduledSwap::parse).toList())
        .withFallback(json.find("fallback").map(JsonAt::text).map(PolicySpec::parse).orElse(null))
        .withTimeLimit(Duration.ofNanos(json.get("timeLimitNanos").whole(1, Long.MAX_VALUE)))
        .withThreads((int) json.get("threads").whole(1, Integer.MAX_VALUE))
        .withDelays(json.get("delays").bool());
  }

  private static JsonObject write(PolicyState policy) {
    JsonObject json = new JsonObject();
    json.addProperty("spec", policy.spec().toString());
    json.addProperty("label", policy.label());
    json.add("versions", array(policy.versions(), StateJson::write));
    add(json, policy.dependencies());
    if (policy.fault() != null) {
      json.addProperty("fault", policy.fault());
    }
    return json;
  }

  private static JsonObject write(HistoryEntry entry) {
    JsonObject json = new JsonObject();
    json.addProperty("slot", entry.slot());
    json.addProperty("kind", entry.kind().name());
    json.addProperty("subject", entry.subject());
    json.addProperty("fresh", entry.fresh());
    json.add("versions", array(entry.versions(), StateJson::write));
    add(json, entry.dependencies());
    json.addProperty("text", entry.text());
    return json;
  }

  private static HistoryEntry entry(JsonAt json) {
    String[] kinds =
        Arrays.stream(HistoryEntry.Kind.values()).map(Enum::name).toArray(String[]::new);
    return new HistoryEntry(
        slot(json),
        HistoryEntry.Kind.valueOf(json.get("kind").oneOf(kinds)),
        json.get("subject").text(),
        json.get("fresh").bool(),
        versions(json),
        List.of(),
        dependencies(json),
        json.get("text").text());
  }

  private static JsonObject write(PolicyVersion version) {
    JsonObject json = new JsonObject();
    json.addProperty("name", version.name());
    json.addProperty("bundle", version.bundle());
    json.addProperty("version", version.version());
    return json;
  }

  private static List<PolicyVersion> versions(JsonAt owner) {
    return owner.get("versions").items().stream()
        .map(
            json ->
                new PolicyVersion(
                    json.get("name").text(), json.get("bundle").text(), json.get("version").text()))
        .toList();
  }

  private static void add(JsonObject owner, Dependencies dependencies) {
    if (!dependencies.equals(Dependencies.NONE)) {
      owner.add("bundles", Codec.COMPACT.toJsonTree(dependencies.bundles()));
      owner.add("properties", Codec.COMPACT.toJsonTree(dependencies.properties()));
      owner.add("files", Codec.COMPACT.toJsonTree(dependencies.files()));
    }
  }

  private static Dependencies dependencies(JsonAt owner) {
    return new Dependencies(
        texts(owner, "bundles"), texts(owner, "properties"), texts(owner, "files"));
  }

  private static Map<String, String> texts(JsonAt owner, String key) {
    Map<String, String> texts = new TreeMap<>();
    owner
        .find(key)
        .ifPresent(json -> json.keys().forEach(name -> texts.put(name, json.get(name).text())));
    return texts;
  }

  private static long slot(JsonAt json) {
    return json.get("slot").whole(0, Long.MAX_VALUE);
  }

  static <T> JsonArray array(List<T> items, Function<T, JsonElement> write) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(write.apply(item)));
    return array;
  }
}
