package weir.engine.experiment.summary;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.model.document.SettingValues;
import weir.model.text.JsonFields;
import weir.sim.Comparison;
import weir.sim.Delays;
import weir.sim.Difference;
import weir.sim.Estimate;
import weir.sim.Row;
import weir.sim.Sample;

/**
 * A comparison as JSON, which {@code results.json} holds too. Its fields are released, so they must
 * stay.
 */
final class ComparisonJson {
  private ComparisonJson() {}

  static JsonFields of(Summary summary) {
    boolean delays = summary.plan().delays();
    List<String> observed = summary.observed();
    return new JsonFields()
        .put("scenario", summary.scenario())
        .put("seeds", summary.seeds())
        .put("rows", summary.rows().stream().map(row -> row(row, delays, observed)).toList())
        .put("differences", summary.differences().stream().map(ComparisonJson::difference).toList())
        .put("failures", summary.failures())
        .put("answer", summary.answer())
        .put("winners", summary.winners().stream().map(ComparisonJson::winner).toList())
        .put("caveats", summary.caveats());
  }

  private static JsonFields row(Row row, boolean delays, List<String> observed) {
    JsonFields figures = new JsonFields();
    observed.forEach(name -> figures.put(name, row.estimate(name)));
    return new JsonFields()
        .put("policy", row.policy())
        .put("vary", SettingValues.json(row.vary()))
        .put("cost", row.cost())
        .put("backlog", row.backlog())
        .put("delay", row.delay())
        .put("throughput", row.throughput())
        .put("stable", row.stable())
        .put("state", row.health())
        .put("note", orNull(row.worst().note()))
        .put("warning", row.warned().map(Sample::warning))
        .put("unsettledServices", row.unsettledServices())
        .put("seedsChangeNothing", row.seedsChangeNothing())
        .put("bound", Optional.of(row.bound()).filter(Estimate::exists))
        .put("gap", Optional.of(row.gap()).filter(Estimate::exists))
        .put("whyNoGap", orNull(row.whyNoGap()))
        .put("spec", row.spec())
        .put("ignored", row.ignored())
        .put("runs", row.runs())
        .put("firstSeed", row.variant().firstSeed())
        .put("slots", row.variant().slots())
        .put("warmup", row.variant().warmup())
        .putIf(!observed.isEmpty(), "figures", () -> figures)
        .putIf(
            delays,
            "services",
            () ->
                IntStream.range(0, row.services().size())
                    .mapToObj(it -> service(row, it))
                    .toList());
  }

  private static JsonFields service(Row row, int service) {
    return new JsonFields()
        .put("name", row.services().get(service))
        .put("p50", row.estimate(service, Delays::p50))
        .put("p95", row.estimate(service, Delays::p95))
        .put("p99", row.estimate(service, Delays::p99))
        .put("late", row.estimate(service, it -> it.lateShare().orElse(Double.NaN)))
        .put("leftOut", row.estimate(service, Delays::leftOut));
  }

  private static JsonFields difference(Difference difference) {
    return new JsonFields()
        .put("policy", difference.row().policy())
        .put("against", difference.against().policy())
        .put("vary", SettingValues.json(difference.row().vary()))
        .put("cost", difference.cost())
        .put("backlog", difference.backlog())
        .put("delay", difference.delay())
        .put("pairs", difference.pairs())
        .put("state", difference.health())
        .put("ignored", difference.row().ignored())
        .put("againstIgnored", difference.against().ignored());
  }

  private static JsonFields winner(Comparison.Winner winner) {
    return new JsonFields()
        .put("figure", winner.figure())
        .put("vary", SettingValues.json(winner.row().variant().settings()))
        .put("policy", winner.row().policy())
        .put("spec", winner.row().spec())
        .put("clear", winner.isClear())
        .put("tooCloseToCall", winner.tooCloseToCall().stream().map(Row::spec).toList());
  }

  private static @Nullable String orNull(String text) {
    return text.isEmpty() ? null : text;
  }
}
