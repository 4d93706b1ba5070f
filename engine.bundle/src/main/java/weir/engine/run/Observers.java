package weir.engine.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.api.Network;
import weir.model.extension.Extension;
import weir.model.extension.Extensions;
import weir.model.guard.MapMemory;
import weir.model.guard.PluginFault;
import weir.model.guard.Watchdog;
import weir.observer.ObservedSlot;
import weir.observer.ObserverProvider;
import weir.observer.RunObserver;
import weir.sim.HistoryEntry;

/**
 * A run's observers: those that were loaded before its first slot. Each sees every slot or is
 * dropped for good, with a warning, so that no figure covers only a part of the run. For one thread
 * at a time.
 */
final class Observers {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w-]{0,63}");

  private final Extensions registry;
  private final RunSettings options;
  private final Stepper stepper;
  private final List<Member> members = new CopyOnWriteArrayList<>();
  private boolean enrolled;
  private List<String> columns = List.of();
  private double[] row = {};
  private boolean columnsFixed;

  /** The slot that is being shown, and the member whose turn it is. */
  private @Nullable ObservedSlot showing;

  private int turn;

  /** One observer. While its code is away, it has only its memory. */
  private static final class Member {
    final String name;
    volatile @Nullable Extension<ObserverProvider> source;
    @Nullable RunObserver instance;
    Map<String, DoubleSupplier> series = Map.of();
    Map<String, double[]> memory;

    Member(String name, Map<String, double[]> memory) {
      this.name = name;
      this.memory = memory;
    }

    boolean isOutdated() {
      Extension<?> used = source;
      return used != null && !used.isCurrent();
    }
  }

  Observers(Extensions registry, RunSettings options, Stepper stepper) {
    this.registry = registry;
    this.options = options;
    this.stepper = stepper;
  }

  boolean isEmpty() {
    return members.isEmpty();
  }

  /** Gives each member an instance for the next slot, or drops it. */
  void ready() {
    if (!enrolled && stepper.slot() == 0) {
      wanted().forEach(it -> members.add(new Member(it.name(), Map.of())));
    }
    enrolled = true;
    if (!isEmpty()) {
      for (Member absent : attachAll()) {
        drop(
            absent,
            options.observers() == null
                ? "is not loaded"
                : "was updated or unloaded, and this run must keep to one version");
      }
    }
    if (!columnsFixed) {
      columnsFixed = true;
      columns = members.stream().flatMap(member -> member.series.keySet().stream()).toList();
      row = new double[columns.size()];
    }
  }

  private List<Extension<ObserverProvider>> wanted() {
    List<Extension<ObserverProvider>> pinned = options.observers();
    return pinned != null ? pinned : registry.all(ObserverProvider.class);
  }

  /** Returns the members whose code is not on offer. */
  private List<Member> attachAll() {
    detachOutdated();
    List<Member> absent = new ArrayList<>();
    for (Member member : members) {
      if (member.instance == null) {
        wanted().stream()
            .filter(it -> it.isCurrent() && it.name().equals(member.name))
            .findFirst()
            .ifPresentOrElse(
                it -> attempt(member, " while starting", () -> attach(member, it)),
                () -> absent.add(member));
      }
    }
    return absent;
  }

  private void attach(Member member, Extension<ObserverProvider> source) {
    boolean updated = member.source != null;
    member.source = source;
    Network network = stepper.simulation().network();
    RunObserver made =
        stepper.thread.create(() -> given(source.service().create(network)), RunObserver::close);
    member.instance = made;
    if (stepper.slot() > 0
        && !stepper.thread.call(() -> made.restore(new MapMemory(member.memory)))) {
      drop(member, "did not restore what it had measured");
      return;
    }
    member.series = stepper.thread.call(() -> qualified(member, made.series()));
    if (updated) {
      stepper.warn(
          member.name,
          "%s moved to %s at slot %s, keeping what it had measured."
              .formatted(source, source.origin(), stepper.slot()));
    }
  }

  private static <T> T given(@Nullable T value) {
    if (value == null) {
      throw new PluginFault("returned null");
    }
    return value;
  }

  /** A checked copy, with the observer's name before each key, so that no two can clash. */
  private static <T> SortedMap<String, T> qualified(Member member, Map<String, T> named) {
    SortedMap<String, T> copy = new TreeMap<>();
    given(named)
        .forEach(
            (name, value) -> {
              if (!NAME.matcher(given(name)).matches()) {
                throw new PluginFault(
                    "gave the name '%.80s', which is not a letter and up to 63 letters, digits, '-' or '_'"
                        .formatted(name.replaceAll("\\p{Cntrl}", " ")));
              }
              copy.put(member.name + "." + name, given(value));
            });
    return copy;
  }

  List<Extension<?>> sources() {
    return members.stream().<Extension<?>>flatMap(it -> Stream.ofNullable(it.source)).toList();
  }

  /** Whether some code in use is no longer on offer. Any thread may ask. */
  boolean isOutdated() {
    return members.stream().anyMatch(Member::isOutdated);
  }

  /** Lets go of outdated code, keeping what it has measured. */
  void detachOutdated() {
    for (Member member : members) {
      if (member.isOutdated()) {
        save(member);
        release(member);
      }
    }
  }

  /** Notes the slot that all are to see next. */
  void begin(ObservedSlot slot) {
    showing = slot;
    turn = 0;
    Arrays.fill(row, Double.NaN);
  }

  /** Whether some have yet to see the last slot. If so, a fault is that of the current member. */
  boolean isShowing() {
    return showing != null;
  }

  /** Shows the slot to those that have not seen it. This is part of a watchdog's job. */
  boolean show(Watchdog watchdog) {
    for (ObservedSlot slot = showing; slot != null && turn < members.size(); turn++) {
      Member member = members.get(turn);
      watchdog.enter();
      try {
        Objects.requireNonNull(member.instance).observe(slot);
      } catch (Throwable thrown) {
        throw Watchdog.fault(thrown);
      } finally {
        watchdog.leave();
      }
      for (int column = 0; column < row.length; column++) {
        DoubleSupplier supplier = member.series.get(columns.get(column));
        if (supplier != null) {
          double value = read(supplier, watchdog);
          row[column] = Double.isFinite(value) ? value : Double.NaN;
        }
      }
    }
    showing = null;
    return true;
  }

  private static double read(DoubleSupplier supplier, Watchdog watchdog) {
    watchdog.enter();
    try {
      return supplier.getAsDouble();
    } catch (Throwable thrown) {
      throw Watchdog.fault(thrown);
    } finally {
      watchdog.leave();
    }
  }

  /** Drops the member whose turn it is. */
  void blame(PluginFault fault) {
    drop(members.get(turn), fault.getMessage() + " when it saw slot " + (stepper.slot() - 1));
  }

  void tell(SlotListener listener) {
    if (row.length > 0) {
      listener.slotFigures(columns, row);
    }
  }

  /** The finite figures of those that have seen every slot. */
  SortedMap<String, Double> figures() {
    attachAll();
    SortedMap<String, Double> all = new TreeMap<>();
    for (Member member : members) {
      RunObserver observer = member.instance;
      if (observer != null) {
        attempt(
            member,
            " while giving its figures",
            () ->
                all.putAll(
                    stepper.thread.call(() -> finite(qualified(member, observer.figures())))));
      }
    }
    return Collections.unmodifiableSortedMap(all);
  }

  private static SortedMap<String, Double> finite(SortedMap<String, Double> figures) {
    figures.values().removeIf(value -> !Double.isFinite(value));
    return figures;
  }

  /** Why figures are missing, where the history does not tell. */
  List<String> absences() {
    SortedMap<String, String> reasons = new TreeMap<>();
    wanted().forEach(it -> reasons.put(it.name(), "was not loaded when the run began"));
    stepper.history.stream()
        .filter(entry -> entry.kind() == HistoryEntry.Kind.WARNING)
        .forEach(entry -> reasons.remove(entry.subject()));
    for (Member member : members) {
      reasons.compute(member.name, (name, old) -> member.instance == null ? "is not loaded" : null);
    }
    return reasons.entrySet().stream().map(it -> leftOut(it.getKey(), it.getValue())).toList();
  }

  /** What each has measured, by its name. */
  Map<String, Map<String, double[]>> save() {
    members.forEach(this::save);
    return members.stream().collect(Collectors.toMap(it -> it.name, it -> it.memory));
  }

  private void save(Member member) {
    RunObserver observer = member.instance;
    if (observer != null) {
      attempt(
          member,
          " while saving its state",
          () -> member.memory = stepper.thread.collect(observer::save));
    }
  }

  /** Takes over what {@link #save} gave. A run at slot 0 starts anew with all that are loaded. */
  void restore(Map<String, Map<String, double[]>> saved) {
    if (stepper.slot() > 0) {
      new TreeMap<>(saved).forEach((name, memory) -> members.add(new Member(name, memory)));
    }
  }

  private void attempt(Member member, String during, Runnable calls) {
    try {
      calls.run();
    } catch (PluginFault fault) {
      drop(member, fault.getMessage() + during);
    }
  }

  private void drop(Member member, String predicate) {
    members.remove(member);
    stepper.warn(member.name, leftOut(member.name, predicate));
    release(member);
  }

  private static String leftOut(String name, String predicate) {
    return "The figures of observer '%s' are left out: it %s.".formatted(name, predicate);
  }

  private void release(Member member) {
    RunObserver observer = member.instance;
    member.instance = null;
    member.series = Map.of();
    if (observer != null) {
      stepper
          .thread
          .drop(observer::close)
          .ifPresent(
              how -> stepper.warn(member.name, "Observer '%s' %s.".formatted(member.name, how)));
    }
  }

  void close() {
    members.forEach(this::release);
    members.clear();
  }
}
