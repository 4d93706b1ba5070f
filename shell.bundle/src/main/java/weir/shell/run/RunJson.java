package weir.shell.run;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import weir.engine.run.RunTotals;
import weir.sim.HistoryEntry;
import weir.sim.PolicyVersion;

/** The JSON that whole and live runs share. */
public final class RunJson {
  private RunJson() {}

  public static void addTotals(JsonObject json, RunTotals status) {
    json.addProperty("arrived", status.arrived());
    json.addProperty("completed", status.completed());
    json.addProperty("queued", status.queued());
    json.addProperty("totalCost", status.totalCost());
  }

  public static JsonArray history(List<HistoryEntry> history) {
    return array(history, RunJson::entry);
  }

  private static JsonObject entry(HistoryEntry entry) {
    JsonObject json = new JsonObject();
    json.addProperty("slot", entry.slot());
    json.addProperty("kind", entry.kind().name().toLowerCase(Locale.ROOT));
    json.addProperty("subject", entry.subject());
    json.addProperty("text", entry.text());
    if (!entry.versions().isEmpty()) {
      json.addProperty("fresh", entry.fresh());
      json.add("versions", versions(entry.versions()));
    }
    return json;
  }

  public static JsonArray versions(List<PolicyVersion> versions) {
    return array(
        versions,
        version -> {
          JsonObject json = new JsonObject();
          json.addProperty("name", version.name());
          json.addProperty("bundle", version.bundle());
          json.addProperty("version", version.version());
          return json;
        });
  }

  public static <T> JsonArray array(List<T> items, Function<T, JsonElement> write) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(write.apply(item)));
    return array;
  }
}
