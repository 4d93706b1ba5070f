package weir.shell.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import weir.engine.run.HistoryEntry;
import weir.engine.run.RunResult;
import weir.shell.text.Numbers;

/** What the report on one run says in words. */
record RunStory(RunResult result) {
  private static final int MOST_NAMED = 4;

  String title() {
    return policies() + " on " + result.scenario().name().replaceFirst(".*/(?=[^/]+\\.\\w+$)", "");
  }

  String subtitle() {
    String measured =
        result.warmup() == 0
            ? "all"
            : "the last " + Numbers.count(result.slots() - result.warmup()) + " of";
    return "%s, %s; seed %s; means of %s %s"
        .formatted(
            Numbers.count(result.scenario().vms().size(), "VM"),
            Numbers.count(result.scenario().links().size(), "link"),
            result.seed(),
            measured,
            Numbers.count(result.slots(), "slot"));
  }

  /** The policies in the order in which they decided. */
  String policies() {
    List<String> turns = new ArrayList<>();
    for (HistoryEntry entry : result.history()) {
      if (turns.isEmpty()
          ? entry.kind() == HistoryEntry.Kind.START
          : entry.kind().changesPolicy() && !entry.subject().equals(turns.get(turns.size() - 1))) {
        turns.add(entry.subject());
      }
    }
    return turns.size() <= MOST_NAMED
        ? String.join(" → ", turns)
        : turns.get(0) + " → … → " + result.policy();
  }

  /** Whose figures the means are. */
  String measuredPolicy() {
    return isMixed() ? policies() : result.policy();
  }

  String answer() {
    String delay =
        result.delay().isPresent()
            ? "with a delay of " + Numbers.of(result.delay().getAsDouble(), "slots")
            : "and nothing completes";
    return "%s costs %s, %s."
            .formatted(
                isMixed() ? "The run" : result.policy(),
                Numbers.of(result.cost(), "per slot"),
                delay)
        + (isMixed()
            ? " The policy changed during the measured slots, so this mixes before and after."
            : "")
        + (result.verdict().settled() ? "" : " These are no long-run figures.");
  }

  /** The verdict without its heading. */
  String finding() {
    String words = (result.verdict().finding() + " " + result.verdict().advice()).strip();
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  List<String> faults() {
    return result.history().stream()
        .filter(
            it -> it.kind() == HistoryEntry.Kind.FAULT || it.kind() == HistoryEntry.Kind.FALLBACK)
        .map(it -> "Slot " + Numbers.count(it.slot()) + ": " + it.text())
        .toList();
  }

  private boolean isMixed() {
    return result.history().stream()
        .anyMatch(it -> it.kind().changesPolicy() && it.slot() > result.warmup());
  }
}
