package weir.sim;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** What one run has come to: means per slot after the warm-up, and totals since slot 0. */
@ProviderType
public interface RunFigures {
  /** The mean cost per slot. */
  default double cost() {
    return figure("cost");
  }

  /** The mean of all that is queued or in flight. */
  default double backlog() {
    return figure("backlog");
  }

  /** The mean delay in slots, which is backlog over throughput; NaN where nothing completes. */
  default double delay() {
    return figure("delay");
  }

  /** The mean of what completes in a slot. */
  default double throughput() {
    return figure("throughput");
  }

  /**
   * Every figure by name. Besides these four there are the totals {@code arrived}, {@code
   * completed} and {@code queued}; the means {@code processing_cost}, {@code routing_cost}, {@code
   * installation_cost}, {@code processing_load} and {@code routing_load}; {@code excess}, the share
   * of the measured arrivals by which the backlog rose; and the {@link #observed} ones.
   */
  Map<String, Double> figures();

  /** The figures of observers that saw the whole run, as {@code OBSERVER.NAME}. */
  Map<String, Double> observed();

  /** One of the {@link #figures}; NaN if this run has none of that name. */
  default double figure(String name) {
    return figures().getOrDefault(name, Double.NaN);
  }

  /** The delays of each service type; empty unless they were asked for. */
  List<Delays> delays();

  /** Whether these are long-run figures. */
  Health health();

  /** As {@link Verdict#stable}. */
  boolean stable();

  /** Why the run has not settled, or else what biases its means; empty if all is well. */
  String note();

  /** As {@link Verdict#warning}. */
  String warning();

  /** As {@link Verdict#services}. */
  List<String> unsettledServices();
}
