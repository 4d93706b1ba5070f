package weir.sim;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import weir.api.JsonResult;

/** The figures of a run, with what it takes to judge them. Immutable. */
@ProviderType
public interface RunResult extends RunFigures, JsonResult {
  /** Where the run stood: its scenario, the slots done, its totals and its last policy. */
  RunStatus status();

  /** The seed of its random numbers. */
  long seed();

  /** The measured slots, which are all while the warm-up lasts, and the means over them. */
  CurvePoint means();

  /** Whether the means can be trusted. It takes account of what the network can carry. */
  Verdict verdict();

  /** All that a reader of these figures has to know. */
  List<Caveat> caveats();

  /** The policies behind the means, in order. Each change counts, even to the same name. */
  List<String> measuredPolicies();

  /** The code that has decided, in order of first use. */
  List<PolicyVersion> versions();

  /** As {@link Run#history}. */
  List<HistoryEntry> history();

  /** Its curve, and the load of each VM and link. */
  RunDetail detail();

  /** The speed, over the time spent on slots in this process. */
  double slotsPerSecond();

  /** As {@link #toJson()}, and if asked with the load and utilisation of each VM and link. */
  String toJson(boolean utilisation);

  @Override
  default String toJson() {
    return toJson(false);
  }

  @Override
  default Health health() {
    return verdict().health();
  }

  @Override
  default boolean stable() {
    return verdict().stable();
  }

  @Override
  default String note() {
    return verdict().settled() ? verdict().advice() : verdict().words();
  }

  @Override
  default String warning() {
    return verdict().warning();
  }

  @Override
  default List<String> unsettledServices() {
    return verdict().services();
  }
}
