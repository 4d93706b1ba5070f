package weir.shell.live.replay;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import weir.engine.catalog.PolicyEntry;
import weir.engine.catalog.PolicyVersion;
import weir.engine.guard.Watchdog;
import weir.engine.live.LiveRun;
import weir.engine.run.HistoryEntry;
import weir.engine.run.HistoryEntry.Kind;
import weir.shell.command.Invocation;
import weir.shell.text.Letters;

/**
 * A history as the commands that repeat it. Faults and updates are replayed by their effect: a
 * swap.
 */
public final class ReplayScript {
  private final Map<PolicyEntry, Path> jars;
  private final List<HistoryEntry> entries;
  private final List<String> lines = new ArrayList<>();

  /** For each policy's name, the code that the script has loaded last. */
  private final Map<String, PolicyEntry> loaded = new HashMap<>();

  private long slot;

  /** A script that loads no plug-in. */
  public ReplayScript(LiveRun live, List<HistoryEntry> history, long end) {
    this(live, history, end, Map.of());
  }

  /** A script that loads those plug-ins for which there are jars. */
  public ReplayScript(
      LiveRun live, List<HistoryEntry> history, long end, Map<PolicyEntry, Path> jars) {
    this.jars = jars;
    entries = withEffect(history.stream().filter(entry -> entry.kind() != Kind.EVENT).toList());
    comment("Replays " + live.name() + " up to slot " + end + ".");
    entries.stream()
        .flatMap(entry -> entry.versions().stream())
        .distinct()
        .forEach(version -> comment("Needs " + version + "."));
    HistoryEntry inCharge = entries.get(0);
    open(live, inCharge);
    for (HistoryEntry entry : entries.subList(1, entries.size())) {
      stepTo(entry.slot());
      replay(entry, inCharge);
      inCharge = entry.kind().changesPolicy() ? entry : inCharge;
    }
    stepTo(end);
  }

  public String text() {
    return String.join("\n", lines) + "\n";
  }

  /** What keeps a replay from being exact: code that changed, and that the script does not load. */
  public List<String> doubts() {
    Map<String, PolicyVersion> used = new HashMap<>();
    Set<String> unloaded = new HashSet<>();
    for (HistoryEntry entry : entries) {
      for (PolicyVersion version : entry.versions()) {
        if (entry.code().stream()
            .noneMatch(code -> code.origin().equals(version) && jars.containsKey(code))) {
          unloaded.add(version.name());
        }
        PolicyVersion before = used.put(version.name(), version);
        boolean changed =
            (before != null && !before.equals(version))
                || (entry.kind() == Kind.UPDATE && version.name().equals(core(entry)));
        if (changed && unloaded.contains(version.name())) {
          return List.of(
              "The code of '%s' changed at slot %s, and the script does not load each version. Add the 'load' commands that it lacks."
                  .formatted(version.name(), entry.slot()));
        }
      }
    }
    return List.of();
  }

  /**
   * Leaves out code that failed before its first slot: it left no trace, and may not even start.
   */
  private static List<HistoryEntry> withEffect(List<HistoryEntry> all) {
    List<HistoryEntry> kept = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      HistoryEntry entry = all.get(i);
      boolean stillborn =
          (entry.kind() == Kind.START || entry.kind() == Kind.UPDATE)
              && i + 2 < all.size()
              && all.get(i + 1).kind() == Kind.FAULT
              && all.get(i + 1).subject().equals(entry.subject())
              && all.get(i + 2).kind().changesPolicy()
              && all.get(i + 2).slot() == entry.slot();
      if (stillborn) {
        i++;
      } else {
        kept.add(entry);
      }
    }
    return kept;
  }

  private void open(LiveRun live, HistoryEntry first) {
    load(first);
    List<String> arguments = new ArrayList<>(live.opening());
    arguments.addAll(List.of("--policy", first.subject()));
    if (live.run().options().delays()) {
      arguments.add("--delays");
    }
    Duration limit = live.run().options().timeLimit();
    if (limit.compareTo(Watchdog.DEFAULT_LIMIT) > 0) {
      arguments.addAll(List.of("--time-limit", Watchdog.spell(limit)));
    }
    command("open", arguments.toArray(String[]::new));
  }

  private void stepTo(long target) {
    if (target > slot) {
      command("step", Long.toString(target - slot));
      slot = target;
    }
  }

  private void replay(HistoryEntry entry, HistoryEntry inCharge) {
    switch (entry.kind()) {
      case SWAP, FALLBACK, UPDATE -> swap(entry, inCharge);
      case SET -> command("set", entry.subject());
      case FAIL -> command("fail", entry.subject());
      case REPAIR -> command("repair", entry.subject());
      case START, FAULT, EVENT -> comment(entry.text());
    }
  }

  private void swap(HistoryEntry entry, HistoryEntry inCharge) {
    if (entry.kind() == Kind.UPDATE) {
      comment("Here the run " + entry.text() + ".");
    }
    load(entry);
    if (entry.fresh() && core(entry).equals(core(inCharge))) {
      command("swap", entry.subject(), "--fresh");
    } else {
      command("swap", entry.subject());
    }
  }

  private void load(HistoryEntry entry) {
    for (PolicyEntry code : entry.code()) {
      Path jar = jars.get(code);
      if (jar != null && !code.equals(loaded.get(code.name()))) {
        PolicyEntry before = loaded.put(code.name(), code);
        // Only a bundle of the same name replaces another.
        if (before != null && !before.bundle().equals(code.bundle())) {
          command("unload", before.bundle());
        }
        command("load", jar.toString());
      }
    }
  }

  private static String core(HistoryEntry entry) {
    return entry.versions().get(entry.versions().size() - 1).name();
  }

  private void command(String name, String... arguments) {
    lines.add(Invocation.of(Stream.concat(Stream.of(name), Stream.of(arguments)).toList()));
  }

  private void comment(String text) {
    lines.add("# " + Letters.oneLine(text));
  }
}
