package weir.engine.checkpoint;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.engine.catalog.PolicySpec;
import weir.engine.experiment.code.PolicyDependencies;
import weir.engine.run.PolicyState;
import weir.engine.run.RunState;
import weir.engine.scenario.ScenarioSource;
import weir.engine.timeline.LiveScenario;
import weir.model.document.FirstRelease;
import weir.model.document.ScenarioDocument;
import weir.model.extension.Extension;
import weir.model.extension.Extensions;
import weir.model.input.Hashes;
import weir.model.input.InputFile;
import weir.model.input.JsonAt;
import weir.model.input.UserFiles;
import weir.model.text.JsonFields;
import weir.sim.HistoryEntry;

/**
 * Saves and reads checkpoints. One holds the scenario's document but only the hashes of its traces
 * and topology, which are looked for where they were and else at the same place relative to it.
 */
public final class Checkpoints {
  /** The version of the rules by which a scenario's files are read. Weir 1.0 stored none. */
  private static final int READING = 2;

  /** In the format, the key "opening" lists the source and then each setting after this word. */
  private static final String BEFORE_SETTING = "--set";

  private Checkpoints() {}

  /** Writes a file whole or not at all. */
  public static void save(Checkpoint checkpoint, Path file) {
    PolicyState policy = checkpoint.state().policy();
    JsonFields policyFiles = new JsonFields();
    for (String key : policy.dependencies().files().keySet()) {
      Path path = Path.of(policy.spec().parameters().getOrDefault(key, ""));
      policyFiles.put(key, relative(folderOf(file), path.normalize()));
    }
    JsonFields description =
        new JsonFields()
            .put("scenario", writeScenario(checkpoint, file))
            .put("run", StateJson.write(checkpoint.state()))
            .put("build", checkpoint.build())
            .put("policyFiles", policyFiles);
    new Envelope(JsonFields.of(description).getAsJsonObject(), StateJson.arrays(checkpoint.state()))
        .write(file);
  }

  private static JsonFields writeScenario(Checkpoint checkpoint, Path file) {
    ScenarioDocument origin = checkpoint.origin().document();
    List<String> opening = new ArrayList<>(List.of(checkpoint.origin().source()));
    checkpoint.origin().settings().forEach(it -> opening.addAll(List.of(BEFORE_SETTING, it)));
    Path directory = origin.directory().toAbsolutePath();
    JsonFields plugins = new JsonFields();
    checkpoint.scenario().builds().forEach((used, hash) -> plugins.put(nameOf(used), hash));
    return new JsonFields()
        .put("name", origin.name())
        .put("opening", opening)
        .put("directory", directory)
        .put("relativeDirectory", relative(folderOf(file), directory.normalize()))
        .put("document", origin.json())
        .put("reading", READING)
        .put(
            "inputs",
            checkpoint.scenario().inputs().stream().map(it -> write(it, directory)).toList())
        .put("plugins", plugins);
  }

  private static JsonFields write(InputFile input, Path directory) {
    boolean absolute = Path.of(input.reference()).isAbsolute();
    String path = absolute ? input.reference() : relative(directory, input.path().toAbsolutePath());
    return new JsonFields().put("path", path).put("sha256", input.sha256());
  }

  private static String nameOf(Extension<?> extension) {
    return extension.point().noun() + " '" + extension.name() + "'";
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().normalize().resolveSibling("");
  }

  private static String relative(Path from, Path to) {
    return Objects.equals(from.getRoot(), to.getRoot()) ? UserFiles.relativeName(from, to) : "";
  }

  /**
   * Reads a checkpoint, and the files that its scenario refers to.
   *
   * @throws BadInputException naming the file that is damaged, missing or changed
   */
  public static Checkpoint read(Path file, Extensions extensions) {
    Envelope envelope = Envelope.read(file);
    JsonAt json = JsonAt.root(file.toString(), envelope.description());
    json.find("policyFiles")
        .ifPresent(moved -> findPolicyFiles(file, json.get("run").get("policy"), moved));
    RunState state = StateJson.read(json.get("run"), envelope.arrays());
    JsonAt scenario = json.get("scenario");
    Path directory = findDirectory(file, scenario);
    JsonAt plugins = scenario.find("plugins").orElse(JsonAt.root("", new JsonObject()));
    List<String> missing = new ArrayList<>(plugins.keys());
    extensions.registered().stream()
        .filter(Extension::isCurrent)
        .map(Checkpoints::nameOf)
        .forEach(missing::remove);
    if (!missing.isEmpty()) {
      throw new BadInputException(
          Code.MISSING,
          "checkpoint",
          "%s: the run needs the %s. Load that first."
              .formatted(file, String.join(" and the ", missing)));
    }
    String name = scenario.get("name").text();
    ScenarioDocument document =
        ScenarioDocument.of(name, scenario.get("document").element().getAsJsonObject(), directory)
            .withExtensions(extensions);
    List<String> opening = scenario.get("opening").items().stream().map(JsonAt::text).toList();
    boolean firstRelease = !scenario.has("reading");
    if (firstRelease) {
      for (String setting : FirstRelease.settings(document)) {
        document = document.with(setting);
      }
    }
    List<String> settings =
        opening.stream().skip(1).filter(word -> !word.equals(BEFORE_SETTING)).toList();
    ScenarioSource origin = new ScenarioSource(document, opening.get(0), settings);
    LiveScenario live = LiveScenario.of(origin.loaded());
    for (HistoryEntry entry : state.history()) {
      live = live.after(entry);
    }
    String build = json.find("build").map(JsonAt::text).orElse("");
    List<String> doubts =
        new ArrayList<>(firstRelease ? FirstRelease.doubts(live.current()) : List.of());
    live.builds()
        .forEach(
            (used, hash) -> {
              if (!plugins.find(nameOf(used)).map(JsonAt::text).orElse("").equals(hash)) {
                doubts.add(
                    used
                        + " is another build than the run was saved with, so it may give other values.");
              }
            });
    return new Checkpoint(origin, live, state, build, doubts);
  }

  /**
   * Points the policy at those of its files that have moved with the checkpoint. A file that has
   * changed is no reason to refuse: the run tells of it, as of any other dependency.
   */
  private static void findPolicyFiles(Path file, JsonAt policy, JsonAt relative) {
    PolicySpec spec = PolicySpec.parse(policy.get("spec").text());
    for (String key : relative.keys()) {
      Path asSaved = Path.of(spec.parameters().getOrDefault(key, ""));
      Path asMoved = folderOf(file).resolve(relative.get(key).text()).normalize();
      String saved = policy.get("files").get(key).text();
      Predicate<Path> unchanged = path -> PolicyDependencies.describe(path).equals(saved);
      if (Files.exists(asMoved)
          && (!Files.exists(asSaved) || (!unchanged.test(asSaved) && unchanged.test(asMoved)))) {
        spec = spec.with(key, asMoved.toString());
      }
    }
    policy.element().getAsJsonObject().addProperty("spec", spec.toString());
  }

  /** The first place that has all inputs as they were. */
  private static Path findDirectory(Path file, JsonAt scenario) {
    Path asSaved = Path.of(scenario.get("directory").text());
    Path asMoved = folderOf(file).resolve(scenario.get("relativeDirectory").text()).normalize();
    List<JsonAt> inputs = scenario.get("inputs").items();
    Optional<String> flaw = flaw(asSaved, inputs);
    if (flaw.isEmpty()) {
      return asSaved;
    }
    Optional<String> flawAsMoved = flaw(asMoved, inputs);
    if (flawAsMoved.isEmpty()) {
      return asMoved;
    }
    throw new BadInputException(
        Code.DAMAGED,
        "checkpoint",
        "%s: the run needs %s. Put back the file that it was saved with."
            .formatted(file, (Files.isDirectory(asSaved) ? flaw : flawAsMoved).orElseThrow()));
  }

  /** The first input that is missing or has changed, in words. */
  private static Optional<String> flaw(Path directory, List<JsonAt> inputs) {
    for (JsonAt input : inputs) {
      Path path = directory.resolve(input.get("path").text());
      if (!Files.exists(path)) {
        return Optional.of(path + ", which is missing");
      }
      if (!Hashes.sha256(path).equals(input.get("sha256").text())) {
        return Optional.of(path + ", which has changed since");
      }
    }
    return Optional.empty();
  }
}
