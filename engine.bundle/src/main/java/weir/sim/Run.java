package weir.sim;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;
import weir.api.Policy;

/**
 * A scenario in motion. Thread-safe: whatever is asked of a run happens between two slots, also
 * while it plays. A change that is refused leaves it as it was. If its policy fails, it stands at
 * its last good slot, and can go on after a {@link #swap}.
 */
@ProviderType
public interface Run extends AutoCloseable {
  /** Hears from a run that plays, on that run's thread. */
  @ConsumerType
  interface Listener {
    /** A policy failed or took over, without anyone having asked for it just then. */
    default void happened(HistoryEntry entry) {}

    /** The run has done its last slot. */
    default void ended(long slot) {}

    /** The run has stopped at its last good slot. */
    default void failed(RuntimeException failure) {}
  }

  /** Lists the run in {@link Weir#runs} under the next free name, so that the shell sees it. */
  Run share();

  /** The same under a name that no shared run has. */
  Run share(String name);

  /** The name under which it is shared, or else "the run". */
  String name();

  /** The scenario as it was opened. Changes since then are in the {@link #history}. */
  Scenario scenario();

  /**
   * What is doubtful, whatever its figures: the scenario's warnings, what differs since a restore,
   * and plug-ins that were dropped or could not be closed. It also answers after {@link #close}.
   */
  List<Caveat> caveats();

  /** The formats, models and observers of plug-ins that have a part in its figures. */
  List<ExtensionInfo> extensions();

  /**
   * Runs some slots, after pausing the run if it plays. A scenario that is too short is lengthened,
   * and the call is refused if its traces do not reach that far. Steps from several threads add up.
   */
  RunStatus step(long slots);

  /** The next slot, as a policy would see it. The view is valid until the run moves or changes. */
  Observation observe();

  /**
   * Runs one slot as the caller decides it. The decider is called once, on this thread and with no
   * time limit, and must not use the run. If it throws or decides something illegal, the run stays
   * at its slot. The run's own policy, if it has one, takes over again at the next {@link #step}.
   */
  SlotOutcome decide(Policy decider);

  /** Runs all the remaining slots. */
  RunResult complete();

  /** Plays in the background: as fast as it goes, or after a fault at the pace that it had. */
  default void play() {
    play(new Listener() {});
  }

  /** The same, with a listener. */
  void play(Listener listener);

  /** Plays at so many slots a second, until it is paused, fails or ends. */
  void play(double pace, Listener listener);

  /** Returns once the run stands between two slots, and tells whether it was playing. */
  boolean pause();

  /** Waits until it no longer plays, and throws the failure that stopped it, if one did. */
  void await();

  /** Puts a policy in charge. The same one with other parameters keeps what it has learned. */
  default HistoryEntry swap(String policy) {
    return swap(policy, false);
  }

  /** The same, where {@code fresh} has even the same policy start without what it has learned. */
  HistoryEntry swap(String policy, boolean fresh);

  /** Changes a capacity, a price, arrivals, coming events or the number of slots. */
  default HistoryEntry set(String path, String json) {
    return set(List.of(path + "=" + json)).get(0);
  }

  /** Makes several such changes, each given as {@code PATH=JSON}: all or none. */
  List<HistoryEntry> set(List<String> settings);

  /** Takes VMs, links {@code a->b} or pairs of links {@code a<->b} down: all or none. */
  List<HistoryEntry> fail(String... parts);

  /** Brings them up again. */
  List<HistoryEntry> repair(String... parts);

  /** A paused copy, which will meet the same traffic and prices. */
  Run fork();

  /** The same under another policy. */
  Run fork(String policy);

  /** Writes a checkpoint, whole or not at all, and returns the slot that it holds. */
  long save(Path file);

  /** The slots done. This never waits. */
  long slot();

  /** Where it stands. */
  RunStatus status();

  /** The means and the verdict so far. At least one slot must have run. */
  RunResult result();

  /** The run so far, thinned to at most 512 points. */
  List<CurvePoint> curve();

  /** What has happened, in order, with the scenario's own events. */
  List<HistoryEntry> history();

  /** The queues that are not empty. */
  List<QueueState> queues();

  /** The same at the VMs that an id, a label or a pattern stands for. */
  List<QueueState> queues(String vms);

  /** What each instance of each VM runs. */
  List<NodeState> placement();

  /** The figures that the policy in charge publishes, such as {@code multipliers}, by name. */
  Map<String, double[]> published();

  /** What the policy in charge depended on when it was made. */
  Dependencies dependencies();

  /** The longest that one call into a policy may take. */
  Duration timeLimit();

  /** Whether the distribution of delays is measured. */
  boolean measuresDelays();

  /** Does something while no slot can pass, so that several calls see the same moment. */
  <T> T betweenSlots(Supplier<T> action);

  /** Ends the run, and closes its policy. Closing it again does nothing. */
  @Override
  void close();
}
