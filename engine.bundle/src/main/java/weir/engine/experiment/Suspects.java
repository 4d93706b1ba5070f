package weir.engine.experiment;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import weir.engine.catalog.PolicySpec;
import weir.engine.experiment.plan.Plan;

/**
 * Finds the policy that has filled the heap. The engine allocates nothing within the slots, so what
 * a run's thread has allocated is its policy's. The notes are arrays, since memory may be gone when
 * they are made.
 */
final class Suspects {
  private static final long LEAST_BYTES = 1 << 20;

  private final Plan plan;
  private final long[] allocated;
  private final boolean[] failed;
  private volatile boolean measuring;

  Suspects(Plan plan) {
    this.plan = plan;
    allocated = new long[plan.jobs()];
    failed = new boolean[plan.jobs()];
  }

  /** Measuring takes time, so it is on only while runs are being stopped. */
  void measure(boolean on) {
    measuring = on;
  }

  /** For the thread of a job's policy. */
  void slotDone(int job) {
    if (measuring) {
      try {
        allocated[job] =
            ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
      } catch (LinkageError | OutOfMemoryError | RuntimeException unavailable) {
        // A small Java runtime cannot tell. Then more policies are named.
      }
    }
  }

  void failed(int job) {
    failed[job] = true;
  }

  /** The likeliest among the policies of some jobs, or else all that came up to them. */
  List<String> among(List<Integer> jobs) {
    long most = jobs.stream().mapToLong(job -> allocated[job]).max().orElse(0);
    IntStream likely =
        jobs.stream()
            .mapToInt(job -> job)
            .filter(job -> failed[job] || allocated[job] >= Math.max(LEAST_BYTES, most / 10));
    List<String> names = policiesOf(likely);
    return names.isEmpty()
        ? policiesOf(
            IntStream.rangeClosed(0, jobs.isEmpty() ? plan.jobs() - 1 : Collections.max(jobs)))
        : names;
  }

  private List<String> policiesOf(IntStream jobs) {
    return jobs.mapToObj(job -> plan.batchOf(job).policy())
        .filter(Objects::nonNull)
        .map(policy -> PolicySpec.parse(policy).name())
        .distinct()
        .toList();
  }
}
