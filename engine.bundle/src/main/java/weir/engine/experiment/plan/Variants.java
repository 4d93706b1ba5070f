package weir.engine.experiment.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.document.LoadedScenario;
import weir.model.document.ScenarioDocument;
import weir.model.input.InputFile;
import weir.model.scenario.ScenarioModel;

/**
 * Loads the variants of a scenario, and keeps only the latest, so that a long sweep over large
 * traces stays small. Thread-safe.
 */
public final class Variants {
  /** Jobs run in the order of their variants, so at most two are in use at a time. */
  private static final int KEPT = 2;

  private final Function<Map<String, String>, ScenarioDocument> documents;
  private final Map<Map<String, String>, LoadedScenario> latest = new LinkedHashMap<>();

  /** Takes what gives the document for each combination of settings. */
  public Variants(Function<Map<String, String>, ScenarioDocument> documents) {
    this.documents = documents;
  }

  static Variants varying(ScenarioDocument base) {
    return new Variants(
        settings -> {
          ScenarioDocument document = base;
          for (Map.Entry<String, String> setting : settings.entrySet()) {
            document = document.with(setting.getKey() + "=" + setting.getValue());
          }
          return document;
        });
  }

  public ScenarioDocument document(Plan.Variant variant) {
    return documents.apply(variant.settings());
  }

  /**
   * The scenario of a planned variant.
   *
   * @throws BadInputException if its files are no longer those that were planned with
   */
  public ScenarioModel load(Plan.Variant variant) {
    LoadedScenario loaded = load(variant.settings());
    for (InputFile file : loaded.inputs()) {
      if (!variant.inputs().containsValue(file.sha256())) {
        throw new BadInputException(
            Code.DAMAGED,
            "",
            file.reference() + ": has changed since the experiment began. Put it back.");
      }
    }
    return loaded.scenario();
  }

  synchronized LoadedScenario load(Map<String, String> settings) {
    LoadedScenario loaded = latest.get(settings);
    if (loaded == null) {
      if (latest.size() == KEPT) {
        latest.remove(latest.keySet().iterator().next());
      }
      loaded = documents.apply(settings).load();
      latest.put(settings, loaded);
    }
    return loaded;
  }
}
