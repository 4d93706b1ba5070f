package weir.engine.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import weir.engine.experiment.result.RunDetails;
import weir.engine.experiment.result.StoredFigures;
import weir.engine.run.RunRecord;
import weir.engine.sim.Usage;
import weir.model.text.JsonFields;
import weir.sim.Caveat;
import weir.sim.Caveat.Kind;
import weir.sim.CurvePoint;
import weir.sim.Delays;
import weir.sim.HistoryEntry;
import weir.sim.PolicyVersion;
import weir.sim.RunDetail;
import weir.sim.RunResult;
import weir.sim.RunStatus;
import weir.sim.Verdict;

/**
 * A run's record as the public API shows it. The fields of its JSON are released, so they must
 * stay.
 *
 * @param doubts about its input
 */
record RunSummary(RunStatus status, RunRecord run, StoredFigures stored, List<Caveat> doubts)
    implements RunResult {
  @Override
  public Map<String, Double> figures() {
    return stored.figures();
  }

  @Override
  public Map<String, Double> observed() {
    return run.figures();
  }

  @Override
  public List<Delays> delays() {
    return run.delays();
  }

  @Override
  public long seed() {
    return run.seed();
  }

  @Override
  public CurvePoint means() {
    return run.means();
  }

  @Override
  public Verdict verdict() {
    return run.verdict();
  }

  @Override
  public List<String> measuredPolicies() {
    return run.measuredPolicies();
  }

  @Override
  public List<PolicyVersion> versions() {
    return run.versions();
  }

  @Override
  public List<HistoryEntry> history() {
    return run.history();
  }

  @Override
  public RunDetail detail() {
    return RunDetails.of(run);
  }

  @Override
  public double slotsPerSecond() {
    return run.slotsPerSecond();
  }

  @Override
  public List<Caveat> caveats() {
    List<Caveat> all = new ArrayList<>(doubts);
    Stream.concat(
            history().stream().filter(HistoryEntry::isTrouble).map(HistoryEntry::toString),
            run.warnings().stream())
        .distinct()
        .forEach(text -> all.add(new Caveat(Kind.FAULT, text)));
    if (!verdict().settled()) {
      all.add(new Caveat(Kind.UNSETTLED, verdict().words()));
    } else if (!note().isEmpty()) {
      all.add(new Caveat(Kind.BIAS, note()));
    }
    if (!warning().isEmpty()) {
      all.add(new Caveat(Kind.UNSEEN, warning()));
    }
    if (measuredPolicies().size() > 1) {
      all.add(
          new Caveat(
              Kind.POLICY_CHANGE,
              "The policy changed during the measured slots, so the means mix before and after."));
    }
    if (history().stream().anyMatch(it -> it.kind().changesPolicy() && it.slot() == run.slots())) {
      all.add(
          new Caveat(
              Kind.POLICY_CHANGE,
              "These figures are from before "
                  + run.policy()
                  + " took over: it has not decided a slot yet."));
    }
    return List.copyOf(all);
  }

  @Override
  public String toJson(boolean utilisation) {
    Usage usage = run.usage();
    return new JsonFields()
        .put("scenario", status.scenario())
        .put("policy", status.policy())
        .put("seed", run.seed())
        .put("slots", run.slots())
        .put("warmup", run.warmup())
        .put("cost", cost())
        .put("backlog", backlog())
        .put("throughput", throughput())
        .put("delay", delay())
        .put("arrived", status.arrived())
        .put("completed", status.completed())
        .put("queued", status.queued())
        .put("totalCost", status.totalCost())
        .put("stable", stable())
        .put("verdict", health())
        .put("explanation", verdict().words())
        .put("unsettledServices", unsettledServices())
        .put("warning", warning().isEmpty() ? null : warning())
        .put("slotsPerSecond", slotsPerSecond())
        .put(
            "costSplit",
            new JsonFields()
                .put("processing", usage.processingCost())
                .put("routing", usage.routingCost())
                .put("installation", usage.installationCost()))
        .putIf(!observed().isEmpty(), "figures", this::observed)
        .putIf(!delays().isEmpty(), "delays", this::delays)
        .putIf(
            utilisation,
            "utilisation",
            () ->
                new JsonFields()
                    .put("vms", resources(usage.vms(), vm -> run.scenario().vms().get(vm).name()))
                    .put("links", resources(usage.links(), run.scenario()::linkName)))
        .putAny("fallback", status.fallback().map(HistoryEntry::subject))
        .put("versions", versions())
        .put("history", history())
        .put("caveats", caveats())
        .toJson();
  }

  private static List<JsonFields> resources(List<Usage.Resource> all, IntFunction<String> names) {
    return IntStream.range(0, all.size())
        .mapToObj(i -> new JsonFields().put("name", names.apply(i)).putAll(all.get(i)))
        .toList();
  }

  @Override
  public String toString() {
    return toJson();
  }
}
