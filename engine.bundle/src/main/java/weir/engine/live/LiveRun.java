package weir.engine.live;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import weir.engine.run.Runner;
import weir.model.document.ScenarioDocument;
import weir.model.input.Heap;
import weir.model.summary.Footprint;
import weir.sim.HistoryEntry;

/** A {@link Runner} with a name, a scenario that can be changed, and a player. Thread-safe. */
public final class LiveRun {
  private final String name;
  private final Runner run;
  private final List<String> opening;
  private volatile LiveScenario course;
  private volatile @Nullable Player player;
  private final AtomicReference<Double> paceAtFault =
      new AtomicReference<>(Double.POSITIVE_INFINITY);

  LiveRun(String name, Runner run, List<String> opening, LiveScenario course) {
    this.name = name;
    this.run = run;
    this.opening = List.copyOf(opening);
    this.course = course;
  }

  public String name() {
    return name;
  }

  /** For swaps and for all that only looks at the run. */
  public Runner run() {
    return run;
  }

  /** The arguments that its scenario was opened with, for a script that replays it. */
  public List<String> opening() {
    return opening;
  }

  public LiveScenario course() {
    return course;
  }

  /**
   * Changes scenario values, each given as {@code PATH=JSON}, from the next slot on: all or none.
   */
  public List<HistoryEntry> set(List<String> settings) {
    // As the document records them, they mean the same from any working folder.
    ScenarioDocument before = course.current().document();
    ScenarioDocument after = before;
    for (String setting : settings) {
      after = after.with(setting);
    }
    List<String> applied = after.settings().stream().skip(before.settings().size()).toList();
    return change(HistoryEntry.Kind.SET, applied, setting -> "set " + setting);
  }

  /** Takes VMs or links down, or brings them up, from the next slot on: all or none. */
  public List<HistoryEntry> outage(List<String> names, boolean down) {
    HistoryEntry.Kind kind = down ? HistoryEntry.Kind.FAIL : HistoryEntry.Kind.REPAIR;
    String effect = down ? ": down, by hand" : ": up, by hand";
    return change(kind, names, part -> (part.contains("->") ? "link " : "VM ") + part + effect);
  }

  private List<HistoryEntry> change(
      HistoryEntry.Kind kind, List<String> subjects, UnaryOperator<String> words) {
    return run.betweenSlots(
        () -> {
          List<HistoryEntry> entries =
              subjects.stream()
                  .map(subject -> HistoryEntry.of(run.slot(), kind, subject, words.apply(subject)))
                  .toList();
          course =
              withCopy(
                  name + " is unchanged: a change is made in a copy, which", () -> follow(entries));
          return entries;
        });
  }

  private LiveScenario follow(List<HistoryEntry> entries) {
    LiveScenario next = course;
    for (HistoryEntry entry : entries) {
      next = next.after(entry);
    }
    run.follow(next.timeline(), entries);
    return next;
  }

  /** Does what takes a second simulation of this run, or refuses it if the heap has no room. */
  public <T> T withCopy(String work, Supplier<T> copying) {
    return Heap.beside(Footprint.of(course.current().scenario()).copy(), work, copying);
  }

  /** Keeps the pace at which it was playing when a fault stopped it. */
  public void keepPace(double pace) {
    paceAtFault.set(pace);
  }

  /** The pace that was kept, which is then forgotten; infinite if there is none. */
  public double takePace() {
    return paceAtFault.getAndSet(Double.POSITIVE_INFINITY);
  }

  /** All that a copy needs, from one moment. */
  public Moment moment() {
    return run.betweenSlots(() -> new Moment(opening, course, run.state()));
  }

  /**
   * Plays in the background, in place of any earlier playing.
   *
   * @param pace slots a second; infinite for as fast as it goes
   */
  public synchronized void play(double pace, PlayListener listener) throws InterruptedException {
    pause();
    player = Player.start(run, pace, listener);
  }

  /** Returns once the run stands between two slots, and tells whether it was playing. */
  public synchronized boolean pause() throws InterruptedException {
    Player current = player;
    boolean was = isPlaying();
    if (current != null) {
      current.stop();
      current.await();
    }
    return was;
  }

  /** Waits until it no longer plays. */
  public void awaitRest() throws InterruptedException {
    Player current = player;
    if (current != null) {
      current.await();
    }
  }

  public boolean isPlaying() {
    return pace().isPresent();
  }

  /** The slots a second that it was asked to play at, if it is playing. */
  public OptionalDouble pace() {
    Player current = player;
    return current != null && current.isPlaying()
        ? OptionalDouble.of(current.pace())
        : OptionalDouble.empty();
  }

  void close() {
    Player current = player;
    if (current != null) {
      current.stop();
    }
    run.close();
  }
}
