package weir.engine.checkpoint;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import weir.engine.catalog.PolicySpec;
import weir.engine.run.PolicyState;
import weir.engine.run.RunSettings;
import weir.engine.run.RunState;
import weir.engine.run.ScheduledSwap;
import weir.model.input.JsonAt;
import weir.model.text.JsonFields;
import weir.sim.Dependencies;
import weir.sim.HistoryEntry;
import weir.sim.PolicyVersion;

/** A {@link RunState} in a checkpoint. Its keys belong to the format, so they must stay. */
final class StateJson {
  /** What the name of an observer's section of arrays starts with. */
  private static final String OBSERVER = "observer.";

  private StateJson() {}

  static JsonFields write(RunState state) {
    return new JsonFields()
        .put("slot", state.slot())
        .put("options", write(state.options()))
        .put("policy", write(state.policy()))
        .put("history", state.history().stream().map(StateJson::write).toList());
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

  private static JsonFields write(RunSettings options) {
    return new JsonFields()
        .put("swaps", options.swaps().stream().map(ScheduledSwap::toString).toList())
        .putAny("fallback", Optional.ofNullable(options.fallback()).map(PolicySpec::toString))
        .put("timeLimitNanos", options.timeLimit().toNanos())
        .put("threads", options.threads())
        .put("delays", options.delays());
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

  private static JsonFields write(PolicyState policy) {
    return new JsonFields()
        .put("spec", policy.spec().toString())
        .put("label", policy.label())
        .putAll(write(policy.versions(), policy.dependencies()))
        .putAny("fault", policy.fault());
  }

  private static JsonFields write(HistoryEntry entry) {
    return new JsonFields()
        .put("slot", entry.slot())
        .put("kind", entry.kind().name())
        .put("subject", entry.subject())
        .put("fresh", entry.fresh())
        .putAll(write(entry.versions(), entry.dependencies()))
        .put("text", entry.text());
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

  private static JsonFields write(PolicyVersion version) {
    return new JsonFields()
        .put("name", version.name())
        .put("bundle", version.bundle())
        .put("version", version.version());
  }

  private static List<PolicyVersion> versions(JsonAt owner) {
    return owner.get("versions").items().stream()
        .map(
            json ->
                new PolicyVersion(
                    json.get("name").text(), json.get("bundle").text(), json.get("version").text()))
        .toList();
  }

  private static JsonFields write(List<PolicyVersion> versions, Dependencies dependencies) {
    boolean any = !dependencies.equals(Dependencies.NONE);
    return new JsonFields()
        .put("versions", versions.stream().map(StateJson::write).toList())
        .putIf(any, "bundles", dependencies::bundles)
        .putIf(any, "properties", dependencies::properties)
        .putIf(any, "files", dependencies::files);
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
}
