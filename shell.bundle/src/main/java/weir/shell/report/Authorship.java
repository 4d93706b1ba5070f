package weir.shell.report;

import java.util.ArrayList;
import java.util.List;
import weir.engine.run.RunRecord;

/** Whose figures a run's means are, where its policy has changed. */
public final class Authorship {
  private Authorship() {}

  /** Why the means are not those of the policy in force at the end, or not its alone. */
  public static List<String> caveats(RunRecord result) {
    List<String> caveats = new ArrayList<>();
    if (result.measuredPolicies().size() > 1) {
      caveats.add(
          "The policy changed during the measured slots, so the means mix before and after.");
    }
    if (result.history().stream()
        .anyMatch(entry -> entry.kind().changesPolicy() && entry.slot() == result.slots())) {
      caveats.add(
          "These figures are from before "
              + result.policy()
              + " took over: it has not decided a slot yet.");
    }
    return caveats;
  }
}
