package weir.shell.live.show;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import weir.engine.live.LiveRun;
import weir.engine.run.HistoryEntry;
import weir.shell.text.Letters;

/** A history as the commands that repeat it. Faults are replayed by their effect: a swap. */
public final class ReplayScript {
  private static final Pattern PLAIN = Pattern.compile("[\\w./:,+-][\\w./:,=+-]*");

  private final LiveRun live;
  private final List<HistoryEntry> entries;
  private final long end;

  public ReplayScript(LiveRun live, List<HistoryEntry> history, long end) {
    this.live = live;
    this.end = end;
    // A policy that failed before its first slot left no trace, and may not even start.
    boolean stillborn =
        history.size() > 2
            && history.get(2).slot() == 0
            && history.get(2).kind() == HistoryEntry.Kind.FALLBACK;
    int first = stillborn ? 2 : 0;
    entries =
        history.subList(first, history.size()).stream()
            .filter(entry -> entry.kind() != HistoryEntry.Kind.EVENT)
            .toList();
  }

  /** What keeps a replay from being exact. */
  public List<String> doubts() {
    return entries.stream()
        .filter(entry -> entry.kind() == HistoryEntry.Kind.UPDATE)
        .findFirst()
        .map(
            update ->
                "The policy's code changed at slot "
                    + update.slot()
                    + ". To replay that, add 'load' commands where the script says so.")
        .stream()
        .toList();
  }

  public String text() {
    StringJoiner lines = new StringJoiner("\n", "", "\n");
    HistoryEntry inCharge = entries.get(0);
    lines.add(comment("Replays " + live.name() + " up to slot " + end + "."));
    entries.stream()
        .flatMap(entry -> entry.versions().stream())
        .distinct()
        .forEach(version -> lines.add(comment("Needs " + version + ".")));
    List<String> open = new ArrayList<>(live.opening());
    open.addAll(List.of("--policy", inCharge.subject()));
    if (live.run().options().delays()) {
      open.add("--delays");
    }
    lines.add(command("open", open));
    long slot = 0;
    for (HistoryEntry entry : entries.subList(1, entries.size())) {
      if (entry.slot() > slot) {
        lines.add("step " + (entry.slot() - slot));
        slot = entry.slot();
      }
      lines.add(replay(entry, inCharge));
      inCharge = entry.kind().changesPolicy() ? entry : inCharge;
    }
    if (end > slot) {
      lines.add("step " + (end - slot));
    }
    return lines.toString();
  }

  private static String replay(HistoryEntry entry, HistoryEntry inCharge) {
    return switch (entry.kind()) {
      case SWAP, FALLBACK -> swap(entry, inCharge);
      case UPDATE ->
          comment("Load the new code here: the run " + entry.text() + ".")
              + (entry.fresh() ? "\n" + swap(entry, inCharge) : "");
      case SET -> command("set", List.of(entry.subject()));
      case FAIL -> command("fail", List.of(entry.subject()));
      case REPAIR -> command("repair", List.of(entry.subject()));
      case START, FAULT, EVENT -> comment(entry.text());
    };
  }

  private static String swap(HistoryEntry entry, HistoryEntry inCharge) {
    boolean forgets = entry.fresh() && core(entry).equals(core(inCharge));
    return command("swap", List.of(entry.subject())) + (forgets ? " --fresh" : "");
  }

  private static String core(HistoryEntry entry) {
    return entry.versions().get(entry.versions().size() - 1).name();
  }

  private static String command(String name, List<String> arguments) {
    return name + arguments.stream().map(word -> " " + quote(word)).collect(Collectors.joining());
  }

  private static String quote(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String comment(String text) {
    return "# " + Letters.oneLine(text);
  }
}
