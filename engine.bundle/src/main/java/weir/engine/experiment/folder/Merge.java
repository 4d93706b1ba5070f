package weir.engine.experiment.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.engine.experiment.plan.Shard;
import weir.engine.experiment.result.Delivery;
import weir.model.input.UserFiles;

/** Joins the folders of an experiment's shards into the folder that an unsharded sweep gives. */
public final class Merge {
  private static final int MOST_NAMED = 20;

  private final List<StoredExperiment> shards;
  private final Manifest manifest;

  /**
   * Reads the folders, and writes nothing.
   *
   * @throws BadInputException if one is of another experiment, or they are not all there
   */
  public Merge(List<Path> folders) {
    if (folders.isEmpty()) {
      throw new BadInputException(Code.MISSING, "shards", "Name the folders to merge.");
    }
    shards = folders.stream().map(StoredExperiment::read).toList();
    manifest = shards.get(0).manifest();
    requireOneExperiment();
    requireAllJobs();
  }

  /** Fills a folder, which may be one of the shards', and returns it open. */
  public ResultsFolder into(Path folder, Consumer<String> warnings) {
    ResultsFolder merged =
        ResultsFolder.open(folder, manifest.forShard(null), scenario(), warnings);
    try {
      for (int job = 0; job < manifest.plan().jobs(); job++) {
        StoredExperiment source = sourceOf(job).orElseThrow();
        if (!merged.isDone(job)) {
          merged.add(new Delivery(source.find(job).orElseThrow(), source.detail(job).orElse(null)));
        }
      }
      return merged;
    } catch (RuntimeException e) {
      merged.close();
      throw e;
    }
  }

  private void requireOneExperiment() {
    List<String> foreign = new ArrayList<>();
    for (StoredExperiment shard : shards) {
      shard
          .manifest()
          .differenceFrom(manifest)
          .ifPresent(difference -> foreign.add(shard.folder() + " (" + difference + ")"));
    }
    if (!foreign.isEmpty()) {
      throw new BadInputException(
          Code.CONFLICT,
          "shards",
          "Not of the experiment in %s: %s. Merge only the shards of one comparison."
              .formatted(shards.get(0).folder(), some(foreign)));
    }
  }

  private void requireAllJobs() {
    int count =
        shards.stream()
            .map(shard -> shard.manifest().shard())
            .filter(Objects::nonNull)
            .mapToInt(Shard::count)
            .findFirst()
            .orElse(1);
    List<String> lacking =
        IntStream.range(0, manifest.plan().jobs())
            .filter(job -> sourceOf(job).isEmpty())
            .mapToObj(job -> Shard.holding(job, count))
            .distinct()
            .sorted(Comparator.comparingInt(Shard::index))
            .map(this::describeLack)
            .toList();
    if (!lacking.isEmpty()) {
      throw new BadInputException(
          Code.MISSING,
          "shards",
          "Cannot merge yet: %s. Run each as a shard of: %s"
              .formatted(some(lacking), manifest.command()));
    }
  }

  private String describeLack(Shard lacking) {
    return shards.stream()
        .filter(
            it -> lacking.equals(Objects.requireNonNullElse(it.manifest().shard(), Shard.WHOLE)))
        .findFirst()
        .map(it -> "shard " + lacking + " in " + it.folder() + " is unfinished")
        .orElse("shard " + lacking + " is missing");
  }

  /** A folder that holds all of the job's results, or its failure if it succeeded in none. */
  private Optional<StoredExperiment> sourceOf(int job) {
    List<StoredExperiment> holders =
        shards.stream().filter(it -> it.find(job).isPresent()).toList();
    List<StoredExperiment> good =
        holders.stream().filter(it -> it.find(job).orElseThrow().succeeded()).toList();
    for (StoredExperiment other : good) {
      if (!other.find(job).equals(good.get(0).find(job))) {
        throw new BadInputException(
            Code.CONFLICT,
            "shards",
            "%s and %s give different figures for %s. Check that the policy is deterministic, and merge only one of the two."
                .formatted(good.get(0).folder(), other.folder(), manifest.plan().describe(job)));
      }
    }
    return good.isEmpty()
        ? holders.stream().findFirst()
        : good.stream().filter(it -> it.isDone(job)).findFirst();
  }

  private String scenario() {
    Path file = shards.get(0).folder().resolve(StoredExperiment.SCENARIO);
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw UserFiles.unreadable(file, e);
    }
  }

  private static String some(List<String> items) {
    int more = items.size() - MOST_NAMED;
    return more <= 0
        ? String.join("; ", items)
        : String.join("; ", items.subList(0, MOST_NAMED)) + "; and " + more + " more";
  }
}
