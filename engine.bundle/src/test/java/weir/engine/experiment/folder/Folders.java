package weir.engine.experiment.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weir.engine.experiment.Jobs;
import weir.engine.experiment.Workers;
import weir.engine.experiment.plan.Experiment;
import weir.engine.experiment.plan.Shard;
import weir.model.input.UserFiles;

/** Fills results folders as the command does. */
final class Folders {
  private Folders() {}

  static ResultsFolder open(Experiment experiment, Path path, Shard shard, List<String> warnings) {
    Manifest manifest = Manifest.of(experiment.plan(), experiment.code(), "weir compare", shard);
    return ResultsFolder.open(path, manifest, experiment.scenarioFile(), warnings::add);
  }

  /** Runs what is left of a shard, or with null of the whole, and returns the warnings. */
  static List<String> fill(Experiment experiment, Path path, Shard shard, Workers workers)
      throws InterruptedException {
    List<String> warnings = new ArrayList<>();
    try (ResultsFolder folder = open(experiment, path, shard, warnings)) {
      new Jobs(experiment.plan(), shard == null ? Shard.WHOLE : shard, folder)
          .run(workers, folder::add);
      if (shard == null) {
        folder.finish();
      }
    }
    return warnings;
  }

  /** The text of every file, by its name. */
  static Map<String, String> content(Path folder) throws IOException {
    Map<String, String> content = new TreeMap<>();
    for (Path file : UserFiles.list(folder)) {
      content.put(UserFiles.relativeName(folder, file), Files.readString(file));
    }
    return content;
  }
}
