package weir.engine.experiment.folder;

import com.google.gson.JsonElement;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.engine.experiment.result.Delivery;
import weir.engine.experiment.result.JobResult;
import weir.engine.experiment.result.Results;
import weir.engine.experiment.result.Store;
import weir.engine.experiment.summary.Summary;
import weir.model.input.AtomicFile;
import weir.model.text.Codec;
import weir.model.text.JsonFields;
import weir.sim.RunDetail;

/** A folder that one process fills with one experiment. A kill loses only the jobs under way. */
public final class ResultsFolder implements Store, AutoCloseable {
  /** The name that is kept free for the report. */
  private static final String REPORT = "report.html";

  private static final String RESULTS = "results.json";
  private static final List<String> NAMES =
      List.of(
          Journal.FILE,
          StoredExperiment.SCENARIO,
          StoredExperiment.DETAILS,
          CsvTables.RUNS,
          CsvTables.SUMMARY,
          CsvTables.DIFFERENCES,
          CsvTables.DELAYS,
          RESULTS,
          REPORT);

  private final FolderLock lock;
  private final StoredExperiment stored;

  private ResultsFolder(FolderLock lock, StoredExperiment stored) {
    this.lock = lock;
    this.stored = stored;
  }

  /**
   * Starts an experiment in a folder, or takes up the same one again.
   *
   * @param scenario the text of a scenario file that can be run from the folder
   * @throws BadInputException if the folder is in use, holds another experiment, or holds a file
   *     that would be overwritten
   */
  public static ResultsFolder open(
      Path folder, Manifest manifest, String scenario, Consumer<String> warnings) {
    if (!StoredExperiment.isIn(folder)) {
      // Checked before locking too, so that a refused folder is left without a lock file.
      requireRoom(folder);
    }
    FolderLock lock = FolderLock.take(folder, warnings);
    try {
      StoredExperiment stored = new StoredExperiment(folder, claim(folder, manifest));
      if (!Files.exists(folder.resolve(StoredExperiment.SCENARIO))) {
        AtomicFile.write(folder.resolve(StoredExperiment.SCENARIO), scenario);
      }
      if (stored.journal().damaged() > 0) {
        warnings.accept(
            "%s: %s of its lines are cut off or damaged. Those jobs run again."
                .formatted(folder.resolve(Journal.FILE), stored.journal().damaged()));
      }
      // What is appended must not continue a torn line.
      stored.journal().rewrite();
      return new ResultsFolder(lock, stored);
    } catch (RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /**
   * What a folder already holds of an experiment. It refuses as {@link #open} does, and writes
   * nothing.
   */
  public static Optional<Results> inspect(Path folder, Manifest wanted) {
    if (StoredExperiment.isIn(folder)) {
      FolderLock.take(folder, lockless -> {}).close();
    }
    return earlier(folder, wanted).map(found -> new StoredExperiment(folder, found));
  }

  private static Manifest claim(Path folder, Manifest wanted) {
    Manifest manifest = earlier(folder, wanted).orElse(wanted).forShard(wanted.shard());
    manifest.write(folder);
    return manifest;
  }

  private static Optional<Manifest> earlier(Path folder, Manifest wanted) {
    if (!StoredExperiment.isIn(folder)) {
      requireRoom(folder);
      return Optional.empty();
    }
    Manifest found = Manifest.read(folder);
    Optional<String> maker = found.otherWeir(wanted);
    if (maker.isPresent()) {
      throw new BadInputException(
          Code.CONFLICT,
          "out",
          "%s: was made by %s. Its results can be read and reported, but not added to. To run it anew, choose another folder for: %s"
              .formatted(folder, maker.get(), found.command()));
    }
    Optional<String> difference = found.differenceFrom(wanted);
    if (difference.isPresent()) {
      throw new BadInputException(
          Code.CONFLICT,
          "out",
          "%s: holds another experiment (%s). Choose another folder, or delete that one. It was made by: %s"
              .formatted(folder, difference.get(), found.command()));
    }
    return Optional.of(found);
  }

  private static void requireRoom(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(Code.CONFLICT, "out", folder + ": is a file. Name a folder.");
    }
    for (String name : NAMES) {
      if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new BadInputException(
            Code.CONFLICT,
            "out",
            "%s: holds %s, which is not of this experiment and would be overwritten. Choose another folder."
                .formatted(folder, name));
      }
    }
  }

  /** What the folder holds now. */
  public StoredExperiment stored() {
    return stored;
  }

  @Override
  public Optional<JobResult> find(int job) {
    return stored.find(job);
  }

  @Override
  public Optional<RunDetail> detail(int job) {
    return stored.detail(job);
  }

  @Override
  public boolean isDone(int job) {
    return stored.isDone(job);
  }

  @Override
  public void add(Delivery delivery) {
    if (delivery.detail() != null) {
      AtomicFile.write(
          stored.detailFile(delivery.result().job()),
          Codec.COMPACT.toJson(delivery.detail()) + "\n");
    }
    stored.journal().append(delivery.result());
  }

  /** Writes the tables of a complete experiment, in bytes that do not depend on how it was run. */
  public Summary finish() {
    Summary comparison = stored.comparison();
    Path folder = stored.folder();
    stored.journal().rewrite();
    stored.manifest().forShard(null).write(folder);
    CsvTables.write(comparison, folder);
    JsonElement json =
        JsonFields.of(new JsonFields().put("format", Manifest.FORMAT).putAll(comparison));
    AtomicFile.write(folder.resolve(RESULTS), Codec.PRETTY.toJson(json) + "\n");
    return comparison;
  }

  @Override
  public void close() {
    lock.close();
  }
}
