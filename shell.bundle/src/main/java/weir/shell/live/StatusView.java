package weir.shell.live;

import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import weir.command.Console;
import weir.engine.live.LiveRun;
import weir.engine.run.RunTotals;
import weir.engine.run.Runner;
import weir.model.text.Numbers;
import weir.report.Table;
import weir.shell.run.HistoryView;
import weir.shell.run.RunJson;
import weir.sim.HistoryEntry;

/** A live run at one moment, for people and for scripts. The JSON fields must stay. */
public record StatusView(
    LiveRun live, RunTotals status, OptionalDouble pace, Optional<HistoryEntry> fallback) {

  public static StatusView of(LiveRun live) {
    Runner run = live.run();
    return run.betweenSlots(
        () -> new StatusView(live, run.status(), live.pace(), HistoryView.fallback(run.history())));
  }

  /** One of failed, ended, playing and paused. */
  public String state() {
    if (status.fault().isPresent()) {
      return "failed";
    }
    if (status.slot() >= status.slots()) {
      return "ended";
    }
    return pace.isPresent() ? "playing" : "paused";
  }

  /** The fields that every live command's JSON starts with. */
  public static JsonObject header(LiveRun live, long slot) {
    JsonObject json = new JsonObject();
    json.addProperty("name", live.name());
    json.addProperty("slot", slot);
    return json;
  }

  public JsonObject json() {
    JsonObject json = header(live, status.slot());
    json.addProperty("scenario", scenario());
    json.addProperty("state", state());
    json.addProperty("playing", state().equals("playing"));
    json.addProperty("slots", status.slots());
    json.addProperty("policy", status.policy());
    RunJson.addTotals(json, status);
    status.fault().ifPresent(fault -> json.addProperty("fault", fault));
    fallback.ifPresent(entry -> json.addProperty("fallback", entry.subject()));
    json.add("versions", RunJson.versions(status.versions()));
    return json;
  }

  public String line() {
    return "%s: %s at slot %s under %s, with %s services queued"
        .formatted(live.name(), state(), position(), status.policy(), Numbers.of(status.queued()));
  }

  public Object printBriefly(Console console) {
    return console.show(json(), this::line);
  }

  public String text() {
    boolean paced = pace.isPresent() && Double.isFinite(pace.getAsDouble());
    String versions =
        status.versions().stream()
            .map(v -> v.bundle() + " " + v.version())
            .distinct()
            .collect(Collectors.joining(", "));
    Table table =
        new Table()
            .row("run", live.name() + " on " + scenario())
            .row(
                "state",
                state()
                    + (paced ? " at " + Numbers.of(pace.getAsDouble(), "slots per second") : ""))
            .row("slot", position())
            .row("policy", status.policy() + " (" + versions + ")")
            .row("arrived", Numbers.of(status.arrived(), "services"))
            .row("completed", Numbers.of(status.completed(), "services"))
            .row("queued", Numbers.of(status.queued(), "services"))
            .row("total cost", Numbers.of(status.totalCost()));
    fallback.ifPresent(entry -> table.row("fallback", HistoryView.line(entry)));
    status.fault().ifPresent(fault -> table.row("fault", fault));
    return table.toString();
  }

  public String scenario() {
    return live.course().timeline().planned().name();
  }

  String position() {
    return Numbers.count(status.slot()) + " of " + Numbers.count(status.slots());
  }
}
