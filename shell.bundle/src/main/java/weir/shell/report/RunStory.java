package weir.shell.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;
import weir.model.text.Numbers;
import weir.sim.Caveat;
import weir.sim.HistoryEntry;
import weir.sim.RunDetail;
import weir.sim.RunResult;

/** What the report on one run says in words. */
record RunStory(RunResult result, RunDetail detail) {
  private static final int MOST_NAMED = 4;

  String title() {
    return policies()
        + " on "
        + result.status().scenario().replaceFirst(".*/(?=[^/]+\\.\\w+$)", "");
  }

  String subtitle() {
    String measured =
        detail.warmup() == 0
            ? "all"
            : "the last " + Numbers.count(detail.slots() - detail.warmup()) + " of";
    return "%s, %s; seed %s; means of %s %s"
        .formatted(
            Numbers.count(detail.vms().size(), "VM"),
            Numbers.count(detail.links().size(), "link"),
            result.seed(),
            measured,
            Numbers.count(detail.slots(), "slot"));
  }

  /** The policies in the order in which they took over. */
  String policies() {
    return chain(
        result.history().stream()
            .filter(HistoryEntry::beginsTurn)
            .map(HistoryEntry::subject)
            .toList());
  }

  /** Whose figures the means are. */
  String measuredPolicy() {
    return chain(result.measuredPolicies());
  }

  private static String chain(List<String> policies) {
    List<String> turns = new ArrayList<>();
    for (String policy : policies) {
      if (turns.isEmpty() || !policy.equals(turns.get(turns.size() - 1))) {
        turns.add(policy);
      }
    }
    return turns.size() <= MOST_NAMED
        ? String.join(" → ", turns)
        : turns.get(0) + " → … → " + turns.get(turns.size() - 1);
  }

  String answer() {
    String delay =
        Double.isFinite(result.delay())
            ? "with a delay of " + Numbers.of(result.delay(), "slots")
            : "and nothing completes";
    String who = result.measuredPolicies().size() == 1 ? measuredPolicy() : "The run";
    StringJoiner answer =
        new StringJoiner(" ")
            .add("%s costs %s, %s.".formatted(who, Numbers.of(result.cost(), "per slot"), delay));
    Caveat.texts(result.caveats(), Caveat.Kind.POLICY_CHANGE).forEach(answer::add);
    return answer + (result.verdict().settled() ? "" : " These are no long-run figures.");
  }

  /** The verdict without its heading. */
  String finding() {
    String words = (result.verdict().finding() + " " + result.verdict().advice()).strip();
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  List<String> warnings() {
    return Stream.of(Caveat.Kind.UNSEEN, Caveat.Kind.RESTORED)
        .flatMap(kind -> Caveat.texts(result.caveats(), kind).stream())
        .toList();
  }

  /** What the means were measured over. */
  String scope() {
    return ("Cost, backlog and throughput are means from slot %s on, while %s services arrive per"
            + " slot. The delay is backlog over throughput, so it includes the waiting of what is"
            + " still queued.")
        .formatted(Numbers.count(detail.warmup()), Numbers.of(result.means().arrivals()));
  }
}
