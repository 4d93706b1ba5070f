package weir.model.document;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import weir.model.input.Remarks;
import weir.model.input.TextFile;
import weir.model.summary.TraceSummary;
import weir.model.topology.format.TopologyFiles;

/** Lets a run that Weir 1.0 saved go on in the network that it had, or says that it may not. */
public final class FirstRelease {
  private static final double COORD_SIM_KM_PER_MS = 0.77 * 299.792458;

  private FirstRelease() {}

  /** The settings under which a scenario has the latencies that Weir 1.0 gave it. */
  public static List<String> settings(ScenarioDocument document) {
    if (document.json().get("topology") instanceof JsonObject topology
        && topology.get("file") instanceof JsonPrimitive name) {
      Path file = new Locator(document.directory(), Map.of()).locate(name.getAsString());
      if (TopologyFiles.read(TextFile.read(file), new Remarks()).edges().stream()
          .flatMap(edge -> edge.attributes().names().stream())
          .anyMatch("LinkFwdCap"::equalsIgnoreCase)) {
        return List.of("topology.kmPerMs=" + COORD_SIM_KM_PER_MS);
      }
    }
    return List.of();
  }

  /** The traces whose rows Weir 1.0 may have put into other slots. */
  public static List<String> doubts(LoadedScenario scenario) {
    return scenario.traces().stream()
        .filter(TraceSummary::timedTable)
        .map(TraceSummary::file)
        .distinct()
        .map(
            file ->
                "Weir 1.0 saved this run, and misplaced the rows of some traces with times. So %s may now give other values than it did."
                    .formatted(file))
        .toList();
  }
}
