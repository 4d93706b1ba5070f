package weir.engine.experiment.folder;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.engine.experiment.plan.Plan;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.result.Results;
import weir.engine.experiment.summary.Summary;
import weir.model.text.Codec;
import weir.sim.Comparison;
import weir.sim.RunDetail;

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
   * Opens a folder of results.
   *
   * @throws BadInputException if it is none, is damaged, or has a later format
   */
  public static StoredExperiment read(Path folder) {
    return new StoredExperiment(folder, Manifest.read(folder));
  }

  /** Whether a folder claims to hold an experiment. */
  static boolean isIn(Path folder) {
    return Files.exists(folder.resolve(Manifest.FILE));
  }

  Path folder() {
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
  public Summary comparison() {
    return comparison(List.of());
  }

  /** The same, with what was noticed while they were made. */
  public Summary comparison(List<String> warnings) {
    if (!isComplete()) {
      String cure =
          manifest.shard() == null
              ? "To finish it, run this into that folder: " + manifest.command()
              : "It holds shard " + manifest.shard() + ": merge it with the others first.";
      throw new BadInputException(
          Code.MISSING,
          "folder",
          "%s: lacks %s of the experiment's %s jobs. %s"
              .formatted(folder, missing(), manifest.plan().jobs(), cure));
    }
    Plan plan = manifest.plan();
    String scenario = Codec.PRETTY.toJson(plan.scenario());
    return new Summary(
        plan,
        this,
        new Comparison.Provenance(
            folder, manifest.command(), manifest.weir(), manifest.code(), plan.inputs(), scenario),
        warnings);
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
          Code.DAMAGED,
          "folder",
          file + ": is damaged. Delete it, and run the comparison again.",
          e);
    }
  }

  /** Whether a job succeeded, and all that it yields is here. */
  @Override
  public boolean isDone(int job) {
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
