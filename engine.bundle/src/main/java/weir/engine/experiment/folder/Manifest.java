package weir.engine.experiment.folder;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.engine.experiment.code.Code;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.plan.Shard;
import weir.model.input.AtomicFile;
import weir.model.input.Hashes;
import weir.model.input.Json;
import weir.model.input.TextFile;
import weir.model.text.Codec;
import weir.sim.CodeVersion;
import weir.sim.Dependencies;

/**
 * Says which experiment a folder holds, and how to repeat it.
 *
 * @param id a hash of the plan and the code, which ties the journal's lines to this experiment
 * @param weir the release that ran it
 * @param command repeats it
 * @param shard the share that the folder was to hold; null for all of it
 */
public record Manifest(
    String id,
    String weir,
    String command,
    @Nullable Shard shard,
    List<CodeVersion> code,
    Plan plan) {
  static final String FILE = "experiment.json";
  static final int FORMAT = 1;

  /** Describes an experiment that is about to run. */
  public static Manifest of(Plan plan, Code code, String command, @Nullable Shard shard) {
    List<CodeVersion> versions = code.versions();
    String id = Hashes.sha256(Codec.COMPACT.toJson(List.of(plan, versions)));
    return new Manifest(id, Code.release(), command, shard, versions, plan);
  }

  /** The same experiment, for a folder that holds a share of it, or with null the whole. */
  Manifest forShard(@Nullable Shard share) {
    return new Manifest(id, weir, command, share, code, plan);
  }

  /** What makes another experiment a different one, in words; empty if it is the same. */
  Optional<String> differenceFrom(Manifest other) {
    Map<String, Function<Manifest, Object>> aspects = new LinkedHashMap<>();
    aspects.put("scenario", it -> it.plan.name());
    aspects.put("number of seeds", it -> it.plan.seeds());
    aspects.put("policies", it -> it.plan.policies());
    aspects.put("varied paths", it -> it.plan.variations());
    aspects.put("effort for the bound", it -> it.plan.bound().name().toLowerCase(Locale.ROOT));
    aspects.put("percentiles of delay", it -> it.plan.delays());
    aspects.put(
        "observers, formats and models",
        it -> it.code.stream().flatMap(bundle -> bundle.extensions().stream()).toList());
    for (Map.Entry<String, Function<Manifest, Object>> aspect : aspects.entrySet()) {
      Object mine = aspect.getValue().apply(this);
      Object theirs = aspect.getValue().apply(other);
      if (!mine.equals(theirs)) {
        return Optional.of(aspect.getKey() + ": " + mine + ", not " + theirs);
      }
    }
    return firstDifferent(plan.scenario().asMap(), other.plan.scenario().asMap())
        .map(key -> "the scenario's '" + key + "' differs")
        .or(() -> firstDifferent(plan.inputs(), other.plan.inputs()).map(f -> f + " has changed"))
        .or(
            () ->
                Optional.of(configuration().changesTo(other.configuration()))
                    .filter(it -> !it.isEmpty()))
        .or(() -> otherWeir(other))
        .or(() -> firstDifferent(bundles(), other.bundles()).map(it -> howDiffers(it, other)))
        .or(() -> Optional.of("the runs differ").filter(it -> !samePlan(other)));
  }

  /** The Weir that made this, in words; empty if it also made the other. */
  Optional<String> otherWeir(Manifest other) {
    if (!weir.equals(other.weir)) {
      return Optional.of("release %s of Weir, not %s".formatted(weir, other.weir));
    }
    return Optional.of("another build of Weir").filter(it -> !engine().equals(other.engine()));
  }

  private List<String> engine() {
    return code.stream()
        .filter(it -> it.bundle().matches("weir\\.(engine|model)"))
        .map(CodeVersion::sha256)
        .toList();
  }

  private String howDiffers(String bundle, Manifest other) {
    boolean inBoth = bundles().containsKey(bundle) && other.bundles().containsKey(bundle);
    return "the bundle " + bundle + (inBoth ? " is another build" : " is used by only one");
  }

  void write(Path folder) {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.asMap().putAll(Codec.COMPACT.toJsonTree(this).getAsJsonObject().asMap());
    json.addProperty("checksum", checksum(json));
    AtomicFile.write(folder.resolve(FILE), Codec.PRETTY.toJson(json) + "\n");
  }

  static Manifest read(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      String problem = Files.exists(folder) ? "holds no " + FILE : "no such folder";
      throw new BadInputException(
          BadInputException.Code.FILE,
          "folder",
          folder + ": " + problem + ". Name one that holds the results of a comparison.");
    }
    if (Json.parse(TextFile.read(file)) instanceof JsonObject json
        && json.get("format") instanceof JsonPrimitive format
        && format.isNumber()) {
      if (format.getAsDouble() > FORMAT) {
        throw new BadInputException(
            BadInputException.Code.UNSUPPORTED,
            "folder",
            "%s: has format %s, and this Weir reads up to %s. Use a later release."
                .formatted(file, format, FORMAT));
      }
      JsonElement stated = json.remove("checksum");
      if (new JsonPrimitive(checksum(json)).equals(stated)) {
        return Codec.COMPACT.fromJson(json, Manifest.class);
      }
    }
    throw new BadInputException(
        BadInputException.Code.DAMAGED,
        "folder",
        file + ": is damaged, edited or not Weir's. Put the original back, or use another folder.");
  }

  private static String checksum(JsonObject json) {
    return Hashes.sha256(json.toString());
  }

  private boolean samePlan(Manifest other) {
    return plan.variants().equals(other.plan.variants())
        && plan.batches().equals(other.plan.batches())
        && plan.cells().equals(other.plan.cells());
  }

  private Dependencies configuration() {
    Map<String, String> properties = new HashMap<>();
    code.forEach(it -> properties.putAll(it.configuration()));
    return new Dependencies(Map.of(), properties, Map.of());
  }

  private Map<String, List<CodeVersion>> bundles() {
    return code.stream().collect(Collectors.groupingBy(CodeVersion::bundle));
  }

  /** Compares text: the order of a scenario's keys can matter, and big numbers must stay apart. */
  private static Optional<String> firstDifferent(Map<String, ?> mine, Map<String, ?> theirs) {
    return Stream.concat(mine.keySet().stream(), theirs.keySet().stream())
        .filter(key -> !String.valueOf(mine.get(key)).equals(String.valueOf(theirs.get(key))))
        .min(Comparator.naturalOrder());
  }
}
