package weir.engine.experiment.folder;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import weir.api.BadInputException;
import weir.engine.experiment.result.Codec;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.result.Results;
import weir.engine.experiment.result.RunDetail;
import weir.engine.experiment.summary.Comparison;

/**
 * Reads a results folder, finished or not. It needs neither the scenario's files nor the policies.
 */
public final class StoredExperiment implements Results {
  static final String SCENARIO = "scenario.json";
  static final String DETAILS = "details";

  private final Path folder;
  private final Manifest manifest;
  private final Journal journal;

  StoredExperiment(Path folder, Manifest manifest) {
    this.folder = folder;
    this.manifest = manifest;
    journal = new Journal(folder, manifest);
  }

  /**
   * Opens a folder that {@code compare} or {@code merge} wrote.
   *
   * @throws BadInputException if it is none, is damaged, or has a later format
   */
  public static StoredExperiment read(Path folder) {
    return new StoredExperiment(folder, Manifest.read(folder));
  }

  /** Whether a folder claims to hold an experiment. */
  public static boolean isIn(Path folder) {
    return Files.exists(folder.resolve(Manifest.FILE));
  }

  public Path folder() {
    return folder;
  }

  public Manifest manifest() {
    return manifest;
  }

  /** Whether every job has ended, well or not. */
  public boolean isComplete() {
    return missing() == 0;
  }

  /**
   * The results.
   *
   * @throws BadInputException if some are missing
   */
  public Comparison comparison() {
    if (!isComplete()) {
      String cure =
          manifest.shard() == null
              ? "Finish it with: " + manifest.command() + " --out " + folder
              : "It holds shard " + manifest.shard() + ": merge it with the others first.";
      throw new BadInputException(
          "%s: lacks %s of the experiment's %s jobs. %s"
              .formatted(folder, missing(), manifest.plan().jobs(), cure));
    }
    return new Comparison(manifest.plan(), this);
  }

  @Override
  public Optional<JobResult> find(int job) {
    return journal.find(job);
  }

  @Override
  public Optional<RunDetail> detail(int job) {
    Path file = detailFile(job);
    if (!Files.isRegularFile(file) || find(job).filter(JobResult::succeeded).isEmpty()) {
      return Optional.empty();
    }
    try (Reader json = Files.newBufferedReader(file)) {
      return Optional.ofNullable(Codec.COMPACT.fromJson(json, RunDetail.class));
    } catch (IOException | JsonParseException | NumberFormatException e) {
      throw new BadInputException(
          file + ": is damaged. Delete it, and run the compare command again.", e);
    }
  }

  /** Whether a job succeeded, and all that it yields is here. */
  boolean isDone(int job) {
    return find(job).filter(JobResult::succeeded).isPresent()
        && (!manifest.plan().isShowcase(job) || Files.exists(detailFile(job)));
  }

  Path detailFile(int job) {
    return folder.resolve(DETAILS).resolve("job-" + job + ".json");
  }

  Journal journal() {
    return journal;
  }

  private long missing() {
    return IntStream.range(0, manifest.plan().jobs()).filter(job -> find(job).isEmpty()).count();
  }
}
