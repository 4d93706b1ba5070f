package weir.shell.live.replay;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.api.BadInputException;
import weir.command.Console;
import weir.model.guard.Watchdog;
import weir.shell.text.Letters;
import weir.sim.Caveat;
import weir.sim.ExtensionInfo;
import weir.sim.HistoryEntry;
import weir.sim.HistoryEntry.Kind;
import weir.sim.PolicyInfo;
import weir.sim.PolicyVersion;
import weir.sim.Run;

/**
 * A history as the commands that repeat it. Faults and updates are replayed by their effect: a
 * swap.
 */
public final class ReplayScript {
  private static final Pattern ESCAPED = Pattern.compile("[\\p{Cc}\\p{Punct}]");

  private final ReplayJars jars;
  private final List<HistoryEntry> entries;
  private final List<String> lines = new ArrayList<>();

  /** The jar that the script has loaded last for each bundle. */
  private final Map<String, Path> loaded = new HashMap<>();

  /** For each policy's name, the bundles that the script has loaded for its last turn. */
  private final Map<String, Set<String>> loadedFor = new HashMap<>();

  private final List<String> doubts = new ArrayList<>();
  private long slot;

  /** A script that loads no plug-in. */
  public ReplayScript(Run run, List<HistoryEntry> history, long end) {
    this(run, history, end, ReplayJars.NONE);
  }

  /** A script that loads those plug-ins for which there are jars. */
  public ReplayScript(Run run, List<HistoryEntry> history, long end, ReplayJars jars) {
    this.jars = jars;
    if (history.stream().anyMatch(HistoryEntry::byCaller)) {
      throw new BadInputException(
          run.name() + " was decided by a program for some slots, which no script can replay.");
    }
    entries = withEffect(history.stream().filter(entry -> entry.kind() != Kind.EVENT).toList());
    comment("Replays " + run.name() + " up to slot " + end + ".");
    entries.stream()
        .flatMap(entry -> entry.versions().stream())
        .distinct()
        .forEach(version -> comment("Needs " + version + "."));
    loadOthers(run.extensions());
    Caveat.texts(run.caveats(), Caveat.Kind.RESTORED)
        .forEach(it -> doubts.add("The replay may differ: " + it));
    HistoryEntry inCharge = entries.get(0);
    open(run, inCharge);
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

  /** What keeps a replay from being exact: changes in the run that the script does not make. */
  public List<String> doubts() {
    return Stream.of(doubts.stream(), changedCode().stream(), changedDependencies().stream())
        .flatMap(it -> it)
        .toList();
  }

  /** Each is in the one version that the run has kept to, or for an observer has ended with. */
  private void loadOthers(List<ExtensionInfo> extensions) {
    for (ExtensionInfo one : extensions) {
      comment(
          "Needs the %s %s from %s %s."
              .formatted(one.kind(), one.name(), one.bundle(), one.version()));
      Path jar = jars.others().get(one);
      if (jar != null && loaded.putIfAbsent(one.bundle(), jar) == null) {
        command("load", jar.toString());
      }
    }
  }

  private Optional<String> changedDependencies() {
    Map<String, HistoryEntry> turns = new HashMap<>();
    for (HistoryEntry turn : entries) {
      HistoryEntry before = turn.beginsTurn() ? turns.put(core(turn), turn) : null;
      if (before != null
          && !before.dependencies().equals(turn.dependencies())
          && !replaysChange(before, turn)) {
        return Optional.of(
            "The replay may differ: by slot %s, '%s' met a change in %s, which the script cannot repeat exactly."
                .formatted(
                    turn.slot(), core(turn), before.dependencies().changesTo(turn.dependencies())));
      }
    }
    return Optional.empty();
  }

  private boolean replaysChange(HistoryEntry before, HistoryEntry turn) {
    // A policy that was not withdrawn for the change may have felt it before the run noticed.
    boolean inPlace = turn.kind() == Kind.UPDATE && turn.code().equals(before.code());
    return !inPlace
        && before.dependencies().properties().equals(turn.dependencies().properties())
        && Stream.of(before, turn)
            .allMatch(it -> jars.of(it).keySet().containsAll(it.dependencies().bundles().keySet()));
  }

  private Optional<String> changedCode() {
    Map<String, PolicyVersion> used = new HashMap<>();
    Set<String> unloaded = new HashSet<>();
    for (HistoryEntry entry : entries) {
      for (PolicyVersion version : entry.versions()) {
        if (entry.code().stream()
            .noneMatch(
                code -> code.origin().equals(version) && jars.policies().containsKey(code))) {
          unloaded.add(version.name());
        }
        PolicyVersion before = used.put(version.name(), version);
        boolean changed =
            (before != null && !before.equals(version))
                || (entry.kind() == Kind.UPDATE && version.name().equals(core(entry)));
        if (changed && unloaded.contains(version.name())) {
          return Optional.of(
              "The code of '%s' changed at slot %s, and the script does not load each version. Add the 'load' commands that it lacks."
                  .formatted(version.name(), entry.slot()));
        }
      }
    }
    return Optional.empty();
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

  private void open(Run run, HistoryEntry first) {
    load(first);
    List<String> arguments = new ArrayList<>(List.of(run.scenario().source()));
    run.scenario().settings().forEach(setting -> arguments.addAll(List.of("--set", setting)));
    arguments.addAll(List.of("--policy", first.subject()));
    if (run.measuresDelays()) {
      arguments.add("--delays");
    }
    Duration limit = run.timeLimit();
    if (limit.compareTo(Watchdog.DEFAULT_LIMIT) > 0) {
      arguments.addAll(List.of("--time-limit", Watchdog.spell(limit)));
    }
    command("open", arguments.toArray(String[]::new));
    expect(first);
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
      case SET -> commandOn("set", entry.subject());
      case FAIL -> commandOn("fail", entry.subject());
      case REPAIR -> commandOn("repair", entry.subject());
      case START, FAULT, EVENT, WARNING -> comment(entry.text());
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
    expect(entry);
  }

  private void load(HistoryEntry turn) {
    Map<String, Path> needed = jars.of(turn);
    for (PolicyInfo code : turn.code()) {
      Set<String> own = code.name().equals(core(turn)) ? needed.keySet() : Set.of(code.bundle());
      // Only a bundle of the same name replaces another.
      for (String bundle : loadedFor.getOrDefault(code.name(), Set.of())) {
        if (!own.contains(bundle) && loaded.remove(bundle) != null) {
          commandOn("unload", bundle);
        }
      }
      loadedFor.put(code.name(), own);
    }
    List<String> files = new ArrayList<>();
    needed.forEach(
        (bundle, jar) -> {
          if (!jar.equals(loaded.put(bundle, jar))) {
            files.add(jar.toString());
          }
        });
    if (!files.isEmpty()) {
      command("load", files.toArray(String[]::new));
    }
  }

  /** A plug-in without dependencies is checked too, since the replay may give it some. */
  private void expect(HistoryEntry turn) {
    List<String> words = new ArrayList<>();
    turn.dependencies()
        .bundles()
        .forEach((name, build) -> words.addAll(List.of("--bundle", name + "=" + build)));
    turn.dependencies()
        .properties()
        .forEach((key, value) -> words.addAll(List.of("--property", key + "=" + value)));
    turn.dependencies()
        .files()
        .forEach((key, hash) -> words.addAll(List.of("--file", key + "=" + hash)));
    if (!words.isEmpty() || !jars.of(turn).isEmpty()) {
      command("expect", words.toArray(String[]::new));
    }
  }

  /** After two dashes, no name is taken for a flag. */
  private void commandOn(String name, String subject) {
    command(name, subject.startsWith("-") ? new String[] {"--", subject} : new String[] {subject});
  }

  private static String core(HistoryEntry entry) {
    return entry.versions().get(entry.versions().size() - 1).name();
  }

  private void command(String name, String... arguments) {
    lines.add(
        Stream.concat(Stream.of(name), Stream.of(arguments))
            .map(ReplayScript::word)
            .collect(joining(" ")));
  }

  /**
   * Control codes would not survive a text file or a terminal, so Java's escapes stand for them.
   */
  private static String word(String text) {
    if (text.chars().noneMatch(Character::isISOControl)) {
      return Console.quote(List.of(text));
    }
    String escaped =
        ESCAPED
            .matcher(text)
            .replaceAll(sign -> "\\\\%03o".formatted((int) sign.group().charAt(0)));
    return "$('" + escaped + "' translateEscapes)";
  }

  private void comment(String text) {
    lines.add("# " + Letters.oneLine(text));
  }
}
