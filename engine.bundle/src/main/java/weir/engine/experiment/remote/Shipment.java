package weir.engine.experiment.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.experiment.Worker;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.plan.Variants;
import weir.model.document.ScenarioDocument;
import weir.model.extension.Extension;
import weir.model.input.UserFiles;
import weir.model.text.Codec;

/**
 * A zip file with all that another machine needs for an experiment's jobs: under {@code bundles/}
 * the engine, the extensions and what they are wired to, and under {@code files/} the inputs of the
 * scenario and the policies.
 */
public final class Shipment {
  private static final String ORDER = "order.json";

  /**
   * What is to be done.
   *
   * @param scenarios those of the plan's variants, so that no path is looked up anew
   * @param files for each path that they spell, its place in the zip file
   */
  private record Order(
      Plan plan, List<JsonObject> scenarios, Map<String, String> files, long timeLimitNanos) {}

  private final Experiment experiment;
  private final Duration timeLimit;
  private final List<byte[]> jars;

  /** Copies the bundles at once, since they may be updated while a cluster starts. */
  public Shipment(Experiment experiment, Duration timeLimit) throws IOException {
    this.experiment = experiment;
    this.timeLimit = timeLimit;
    jars = experiment.code().jars();
  }

  /** Writes the zip file, and leaves the stream open. */
  void writeTo(OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    for (int i = 0; i < jars.size(); i++) {
      zip.putNextEntry(new ZipEntry(String.format(Locale.ROOT, "bundles/%04d.jar", i)));
      zip.write(jars.get(i));
    }
    Map<String, String> places = new HashMap<>();
    for (Map.Entry<String, Path> input : experiment.files().entrySet()) {
      String place = "files/" + places.size() + "/" + input.getValue().getFileName();
      places.put(input.getKey(), place);
      pack(input.getValue(), place, zip);
    }
    zip.putNextEntry(new ZipEntry(ORDER));
    List<JsonObject> scenarios =
        experiment.plan().variants().stream()
            .map(it -> experiment.scenarios().document(it).json())
            .toList();
    Order order = new Order(experiment.plan(), scenarios, places, timeLimit.toNanos());
    zip.write(Codec.COMPACT.toJson(order).getBytes(UTF_8));
    zip.finish();
  }

  /** A worker for the shipment that was unpacked into a folder, and whose bundles have started. */
  static Worker open(Path folder, PolicyCatalog catalog) throws IOException {
    Order order = Codec.COMPACT.fromJson(Files.readString(folder.resolve(ORDER)), Order.class);
    Map<String, Path> files = new HashMap<>();
    order.files.forEach((reference, place) -> files.put(reference, folder.resolve(place)));
    Plan plan = order.plan;
    List<Map<String, String>> variants =
        plan.variants().stream().map(Plan.Variant::settings).toList();
    Variants scenarios =
        new Variants(
            settings -> {
              JsonObject json = order.scenarios.get(variants.indexOf(settings));
              return ScenarioDocument.of(plan.name(), json, folder)
                  .withFiles(files)
                  .withExtensions(catalog.registry());
            });
    List<Extension<?>> extensions =
        catalog.registry().registered().stream().filter(Extension::isCurrent).toList();
    Experiment experiment = new Experiment(plan, scenarios, files, extensions, List.of());
    return new Worker(catalog, experiment, Duration.ofNanos(order.timeLimitNanos));
  }

  private static void pack(Path input, String place, ZipOutputStream zip) throws IOException {
    boolean isFolder = Files.isDirectory(input);
    for (Path file : isFolder ? UserFiles.list(input) : List.of(input)) {
      zip.putNextEntry(
          new ZipEntry(isFolder ? place + "/" + UserFiles.relativeName(input, file) : place));
      Files.copy(file, zip);
    }
  }
}
