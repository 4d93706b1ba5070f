package weir.sim;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Whether a run's means can be trusted as long-run figures. It describes the measured slots. */
@ProviderType
public interface Verdict {
  /** How the run stands. */
  Health health();

  /** Whether all is well. */
  default boolean settled() {
    return health() == Health.SETTLED;
  }

  /**
   * False where the backlog, or that of a service type, still grows. A stable run may yet be
   * draining or creeping upwards, which only {@link #health} tells.
   */
  boolean stable();

  /** What was seen, in the words that follow the heading of {@link #words}. */
  String finding();

  /** What follows from it. For a settled run it is empty, unless something biases the means. */
  String advice();

  /** Those of several service types that have not settled, the worst first. */
  List<String> services();

  /** What the measured slots do not show, such as an overload ahead; or empty. */
  String warning();

  /** The verdict in full sentences, without the warning. */
  String words();
}
