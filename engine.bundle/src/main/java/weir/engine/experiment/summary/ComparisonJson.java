package weir.engine.experiment.summary;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.plan.Variation;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.result.RunFigures.ServiceDelays;
import weir.sim.Estimate;

/** A comparison as {@code --json} prints it and {@code results.json} holds it. */
public final class ComparisonJson {
  private ComparisonJson() {}

  public static JsonObject of(Comparison comparison) {
    Plan plan = comparison.plan();
    JsonObject json = new JsonObject();
    json.addProperty("scenario", plan.name());
    json.addProperty("seeds", plan.seeds());
    json.add("rows", array(comparison.rows(), row -> row(plan, row)));
    json.add("differences", array(comparison.differences(), ComparisonJson::difference));
    json.add("failures", failures(plan, comparison.failures()));
    return json;
  }

  /** Each failed job with its policy (null for a bound), scenario settings, seed and message. */
  public static JsonArray failures(Plan plan, List<JobResult> failures) {
    return array(
        failures,
        failure -> {
          JsonObject json = new JsonObject();
          json.addProperty("policy", plan.batchOf(failure.job()).policy());
          json.add("vary", vary(plan.variantOf(failure.job()).settings()));
          json.addProperty("seed", plan.seedOf(failure.job()));
          json.addProperty("message", failure.failure());
          return json;
        });
  }

  private static JsonObject row(Plan plan, Row row) {
    Plan.Variant variant = plan.variants().get(row.variant());
    JsonObject json = new JsonObject();
    json.addProperty("policy", row.policy());
    json.add("vary", vary(row.vary()));
    json.add("cost", estimate(row.cost()));
    json.add("backlog", estimate(row.backlog()));
    json.add("delay", estimate(row.delay()));
    json.add("throughput", estimate(row.throughput()));
    json.addProperty("stable", row.stable());
    json.addProperty("state", row.health().word());
    json.addProperty("note", orNull(row.worst().note()));
    json.addProperty("warning", row.warned().map(Sample::warning).orElse(null));
    json.add("unsettledServices", array(row.unsettledServices(), JsonPrimitive::new));
    json.addProperty("seedsChangeNothing", row.seedsChangeNothing());
    json.add("bound", row.bound().exists() ? estimate(row.bound()) : JsonNull.INSTANCE);
    json.add("gap", row.gap().exists() ? estimate(row.gap()) : JsonNull.INSTANCE);
    json.addProperty("whyNoGap", orNull(row.whyNoGap()));
    json.addProperty("spec", row.spec());
    json.add("ignored", array(row.cell().ignored(), JsonPrimitive::new));
    json.addProperty("runs", row.runs());
    json.addProperty("firstSeed", variant.firstSeed());
    json.addProperty("slots", variant.slots());
    json.addProperty("warmup", variant.warmup());
    if (plan.delays()) {
      List<Integer> services = IntStream.range(0, row.services().size()).boxed().toList();
      json.add("services", array(services, service -> service(row, service)));
    }
    return json;
  }

  private static JsonObject service(Row row, int service) {
    JsonObject json = new JsonObject();
    json.addProperty("name", row.services().get(service));
    json.add("p50", estimate(row.estimate(service, ServiceDelays::p50)));
    json.add("p95", estimate(row.estimate(service, ServiceDelays::p95)));
    json.add("p99", estimate(row.estimate(service, ServiceDelays::p99)));
    json.add("late", estimate(row.estimate(service, ServiceDelays::late)));
    json.add("leftOut", estimate(row.estimate(service, ServiceDelays::leftOut)));
    return json;
  }

  private static JsonObject difference(Difference difference) {
    JsonObject json = new JsonObject();
    json.addProperty("policy", difference.row().policy());
    json.addProperty("against", difference.against().policy());
    json.add("vary", vary(difference.row().vary()));
    json.add("cost", estimate(difference.cost()));
    json.add("backlog", estimate(difference.backlog()));
    json.add("delay", estimate(difference.delay()));
    json.addProperty("pairs", difference.pairs());
    json.addProperty("state", difference.health().word());
    json.add("ignored", array(difference.row().cell().ignored(), JsonPrimitive::new));
    json.add("againstIgnored", array(difference.against().cell().ignored(), JsonPrimitive::new));
    return json;
  }

  private static JsonObject vary(Map<String, String> combination) {
    JsonObject json = new JsonObject();
    combination.forEach((path, value) -> json.add(path, Variation.json(value)));
    return json;
  }

  private static JsonObject estimate(Estimate estimate) {
    JsonObject json = new JsonObject();
    json.addProperty("mean", orNull(estimate.mean()));
    json.addProperty("low", orNull(estimate.low()));
    json.addProperty("high", orNull(estimate.high()));
    return json;
  }

  private static <T> JsonArray array(List<T> items, Function<T, JsonElement> form) {
    JsonArray array = new JsonArray(items.size());
    items.forEach(item -> array.add(form.apply(item)));
    return array;
  }

  private static @Nullable Double orNull(double value) {
    return Double.isFinite(value) ? value : null;
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
