package weir.shell.live;

import weir.model.text.Numbers;
import weir.sim.Run;
import weir.sim.RunFailure;

/** What to tell someone whose live run has stopped. */
final class Advice {
  private Advice() {}

  static String afterFault(Run run, RuntimeException failure) {
    String cure =
        failure instanceof RunFailure
            ? " To go on, swap to another policy or load a mended version; then step or play."
            : "";
    return "%s %s is paused at slot %s.%s"
        .formatted(failure.getMessage(), run.name(), run.slot(), cure);
  }

  static String atTheEnd(Run run, long slot) {
    return "%s has done all its %s. To go on, give it more, as in 'set slots=%s'."
        .formatted(run.name(), Numbers.count(slot, "slot"), 2 * slot);
  }
}
