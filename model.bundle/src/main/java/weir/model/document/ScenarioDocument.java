package weir.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.document.json.Assignment;
import weir.model.document.json.KeyAdvice;
import weir.model.document.json.ScenarioKeys;
import weir.model.document.json.SettingPath;
import weir.model.document.read.ScenarioReader;
import weir.model.document.read.ValueModels;
import weir.model.extension.Extensions;
import weir.model.input.Heap;
import weir.model.input.InputFile;
import weir.model.input.Json;
import weir.model.input.JsonAt;
import weir.model.input.Spelling;
import weir.model.input.TextFile;
import weir.model.input.Words;
import weir.model.plugin.ScenarioPlugins;
import weir.model.scenario.ScenarioModel;
import weir.model.summary.StuckTraffic;
import weir.model.topology.format.TopologyFiles;

/**
 * A scenario's JSON with its defaults filled in, and the folder that its paths start from.
 * Immutable. Its content is checked, and its files are read, only by {@link #load}.
 */
public final class ScenarioDocument {
  private static final Pattern JSON_WORD =
      Pattern.compile("true|false|null|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

  private final String name;
  private final JsonObject json;
  private final Locator locator;
  private final List<String> settings;
  private final ScenarioPlugins plugins;

  private ScenarioDocument(
      String name,
      JsonObject json,
      Locator locator,
      List<String> settings,
      ScenarioPlugins plugins) {
    this.plugins = plugins;
    this.name = name;
    this.json = Paper.complete(json);
    this.locator = locator;
    this.settings = settings;
  }

  /** The names that {@link #open} takes besides files. */
  public static List<String> builtIn() {
    return List.of(Paper.NAME);
  }

  /** As the other {@code open}, without plug-ins. */
  public static ScenarioDocument open(String nameOrPath) {
    return open(nameOrPath, new Extensions());
  }

  /** Opens a built-in scenario, a scenario file, or a topology file with the paper's settings. */
  public static ScenarioDocument open(String nameOrPath, Extensions extensions) {
    return Heap.reading(nameOrPath, () -> read(nameOrPath, new ScenarioPlugins(extensions)))
        .withExtensions(extensions);
  }

  private static ScenarioDocument read(String nameOrPath, ScenarioPlugins plugins) {
    Path here = Path.of("").toAbsolutePath();
    if (nameOrPath.equals(Paper.NAME)) {
      return of(nameOrPath, new JsonObject(), here);
    }
    Path path = Locator.path(nameOrPath);
    if (!Files.exists(path) && nameOrPath.matches("[^./\\\\]*")) {
      throw new BadInputException(
          Code.UNKNOWN_NAME,
          "",
          Spelling.quote(nameOrPath)
              + " is neither a file nor a built-in scenario. "
              + Spelling.suggest(nameOrPath, builtIn()));
    }
    try {
      TextFile file = TextFile.read(path);
      if (!TopologyFiles.isTopology(file)) {
        JsonObject json = scenarioIn(nameOrPath, file);
        // What has none of a scenario's own keys could be in a plug-in's format.
        if (json.has("topology")
            || json.has("services")
            || ScenarioKeys.SCENARIO.containsAll(json.keySet())
            || !TopologyFiles.isClaimed(path, plugins)) {
          return of(nameOrPath, json, Objects.requireNonNull(path.toAbsolutePath().getParent()));
        }
      }
    } catch (BadInputException unreadable) {
      if (!TopologyFiles.isClaimed(path, plugins)) {
        throw unreadable;
      }
    }
    JsonObject topology = new JsonObject();
    topology.addProperty("file", nameOrPath);
    JsonObject json = new JsonObject();
    json.add("topology", topology);
    return of(nameOrPath, json, here);
  }

  private static JsonObject scenarioIn(String nameOrPath, TextFile file) {
    JsonAt root = JsonAt.root(nameOrPath, Json.parse(file));
    if (!root.element().isJsonObject()) {
      throw root.expected("a scenario or a node-link topology, which are objects in { }");
    }
    if (KeyAdvice.isForeign(root)) {
      throw root.problem(
          Code.SYNTAX,
          "is neither a scenario nor a topology that can be read: it has the keys %s. A scenario has \"topology\" or \"services\". A topology in JSON has \"nodes\", each with an \"id\", and \"links\", each with a \"source\" and a \"target\"."
              .formatted(Words.list(root.keys())));
    }
    return root.element().getAsJsonObject();
  }

  /** A scenario out of JSON, which is copied. */
  public static ScenarioDocument of(String name, JsonObject json, Path directory) {
    return new ScenarioDocument(
        name,
        json,
        new Locator(directory, Map.of()),
        List.of(),
        new ScenarioPlugins(new Extensions()));
  }

  /**
   * Uses the formats and value models of plug-ins. The result, and all that is made from it, keeps
   * to the build of each that it used first.
   */
  public ScenarioDocument withExtensions(Extensions extensions) {
    return new ScenarioDocument(name, json, locator, settings, new ScenarioPlugins(extensions));
  }

  /** Applies {@code PATH=JSON}. Text may go without its quotes, which shells tend to take away. */
  public ScenarioDocument with(String setting) {
    SettingPath path = SettingPath.parse(setting);
    String where = name + ", setting " + Spelling.quote(setting);
    String text = path.rest().strip();
    boolean isJson =
        text.isEmpty() || "{[\"".indexOf(text.charAt(0)) >= 0 || JSON_WORD.matcher(text).matches();
    JsonAt place = new JsonAt(name, SettingText.path(setting).strip(), json);
    JsonElement value =
        isJson ? place.blamedFor(() -> Json.parse(where, text)) : new JsonPrimitive(text);
    JsonElement anchored =
        locator.anchored(path.steps().get(path.steps().size() - 1).name(), value.deepCopy());
    String applied = anchored.equals(value) ? setting : SettingText.path(setting) + "=" + anchored;
    JsonObject changed = json.deepCopy();
    try {
      Assignment.apply(changed, path, anchored, new ValueModels(plugins.again()).kinds());
    } catch (BadInputException e) {
      throw new BadInputException(e.code(), place.path(), where + ": " + e.getMessage(), e);
    }
    return new ScenarioDocument(
        name,
        changed,
        locator,
        Stream.concat(settings.stream(), Stream.of(applied)).toList(),
        plugins);
  }

  public ScenarioDocument withWarmup(long warmup) {
    return with("warmup=" + warmup);
  }

  /** Finds files elsewhere than the scenario says, by their {@link InputFile#reference}. */
  public ScenarioDocument withFiles(Map<String, Path> locations) {
    return new ScenarioDocument(
        name, json, new Locator(directory(), Map.copyOf(locations)), settings, plugins);
  }

  /** The built-in name or the path that it was opened by. */
  public String name() {
    return name;
  }

  /** A copy of the JSON, with all defaults of the top level and all settings in it. */
  public JsonObject json() {
    return json.deepCopy();
  }

  /** The settings so far, as typed but for paths that started from the working folder. */
  public List<String> settings() {
    return settings;
  }

  public Path directory() {
    return locator.directory();
  }

  /**
   * Checks everything, and reads the files.
   *
   * @throws BadInputException for the first fault
   */
  public LoadedScenario load() {
    String source =
        settings.isEmpty()
            ? name
            : name + " (with " + Spelling.shorten(String.join(", ", settings)) + ")";
    ScenarioPlugins own = plugins.again();
    try {
      return Heap.reading(source, () -> load(source, own));
    } catch (BadInputException e) {
      // A plug-in that was passed over may be the cause.
      throw own.warnings().isEmpty()
          ? e
          : new BadInputException(e.getMessage() + "\n" + String.join("\n", own.warnings()), e);
    }
  }

  private LoadedScenario load(String source, ScenarioPlugins own) {
    ScenarioReader reader = new ScenarioReader(JsonAt.root(source, json), locator::locate, own);
    ScenarioModel scenario = reader.read(name);
    List<String> warnings = new ArrayList<>(reader.sources().warnings());
    warnings.addAll(own.warnings());
    warnings.addAll(StuckTraffic.warnings(scenario));
    return new LoadedScenario(
        this,
        scenario,
        reader.sources().inputs(),
        warnings.stream().map(BadInputException::brief).toList(),
        reader.summary(),
        reader.sources().traces(),
        own.used());
  }
}
