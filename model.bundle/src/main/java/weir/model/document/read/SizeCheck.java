package weir.model.document.read;

import weir.model.summary.Footprint;
import weir.model.topology.SizeLimit;

/** Holds the network of queues that a scenario stands for to the limits, before it is built. */
final class SizeCheck {
  private static final String CURE = "Use fewer VMs, instances, links or stages.";

  private SizeCheck() {}

  static void check(Footprint size, String file) {
    SizeLimit.INSTANCES.check(size.instances(), () -> file, CURE);
    SizeLimit.INSTANCE_LINKS.check(size.instanceLinks(), () -> file, CURE);
    SizeLimit.IN_FLIGHT.check(
        size.inFlight(), () -> file, "Use longer slots, so that a latency is fewer of them.");
    SizeLimit.STAGES.check(size.stages(), () -> file, CURE);
    SizeLimit.QUEUES.check(size.queues(), () -> file, CURE);
    SizeLimit.MOVES.check(size.instanceLinks() * size.stages(), () -> file, CURE);
    size.requireRun(false, () -> file);
  }
}
