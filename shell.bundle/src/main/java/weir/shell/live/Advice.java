package weir.shell.live;

import weir.engine.live.LiveRun;
import weir.model.text.Numbers;
import weir.sim.RunFailure;

/** What to tell someone whose live run has stopped. */
final class Advice {
  private Advice() {}

  static String afterFault(LiveRun live, RuntimeException failure) {
    String cure =
        failure instanceof RunFailure
            ? " To go on, swap to another policy or load a mended version; then step or play."
            : "";
    return "%s %s is paused at slot %s.%s"
        .formatted(failure.getMessage(), live.name(), live.run().slot(), cure);
  }

  static String atTheEnd(LiveRun live, long slot) {
    return "%s has done all its %s. To go on, give it more, as in 'set slots=%s'."
        .formatted(live.name(), Numbers.count(slot, "slot"), 2 * slot);
  }
}
