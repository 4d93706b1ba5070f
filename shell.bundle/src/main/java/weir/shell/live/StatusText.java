package weir.shell.live;

import java.util.Locale;
import java.util.stream.Collectors;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.sim.RunStatus;

/** A live run at one moment, for people. */
public final class StatusText {
  private StatusText() {}

  public static String line(RunStatus status) {
    return "%s: %s at slot %s under %s, with %s services queued"
        .formatted(
            status.name(),
            state(status),
            position(status),
            status.policy(),
            Numbers.of(status.queued()));
  }

  public static String table(RunStatus status) {
    double pace = status.pace().orElse(Double.NaN);
    String versions =
        status.versions().stream()
            .map(v -> v.bundle() + " " + v.version())
            .distinct()
            .collect(Collectors.joining(", "));
    Table table =
        new Table()
            .row("run", status.name() + " on " + status.scenario())
            .row(
                "state",
                state(status)
                    + (Double.isFinite(pace) ? " at " + Numbers.of(pace, "slots per second") : ""))
            .row("slot", position(status))
            .row("policy", status.policy() + (versions.isEmpty() ? "" : " (" + versions + ")"))
            .row("arrived", Numbers.of(status.arrived(), "services"))
            .row("completed", Numbers.of(status.completed(), "services"))
            .row("queued", Numbers.of(status.queued(), "services"))
            .row("total cost", Numbers.of(status.totalCost()));
    status.fallback().ifPresent(entry -> table.row("fallback", entry.toString()));
    status.fault().ifPresent(fault -> table.row("fault", fault));
    return table.toString();
  }

  public static String state(RunStatus status) {
    return status.state().name().toLowerCase(Locale.ROOT);
  }

  static String position(RunStatus status) {
    return Numbers.count(status.slot()) + " of " + Numbers.count(status.slots());
  }
}
