package weir.engine.experiment.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import weir.engine.experiment.result.JobResult;
import weir.model.input.AtomicFile;
import weir.model.input.Hashes;
import weir.model.input.UserFiles;
import weir.model.text.Codec;

/**
 * The results so far, a line each: a checksum and JSON. A line that a kill tore, or that was
 * damaged since, fails its checksum and counts as not done. The checksum covers the experiment too,
 * so lines of another one do not pass.
 */
final class Journal {
  static final String FILE = "journal.txt";
  private static final int CHECKSUM_LENGTH = 16;

  private final Path file;
  private final String experiment;
  private final SortedMap<Integer, JobResult> results = new TreeMap<>();
  private int damaged;

  Journal(Path folder, Manifest manifest) {
    file = folder.resolve(FILE);
    experiment = manifest.id();
    if (Files.exists(file)) {
      read();
    }
  }

  Optional<JobResult> find(int job) {
    return Optional.ofNullable(results.get(job));
  }

  /** How many lines could not be used. */
  int damaged() {
    return damaged;
  }

  void append(JobResult result) {
    // Not a channel, which Ctrl-C would close in the middle of the line.
    try (OutputStream out = new FileOutputStream(file.toFile(), true)) {
      out.write(line(result));
    } catch (IOException e) {
      throw UserFiles.unwritable(file, e);
    }
    results.put(result.job(), result);
  }

  /** Leaves one whole line for each result, in the order of the jobs. */
  void rewrite() {
    AtomicFile.write(
        file,
        out -> {
          for (JobResult result : results.values()) {
            out.write(line(result));
          }
        });
  }

  private void read() {
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        String json = line.substring(Math.min(line.length(), CHECKSUM_LENGTH + 1));
        if (line.startsWith(checksum(json))) {
          JobResult result = Codec.COMPACT.fromJson(json, JobResult.class);
          results.put(result.job(), result);
        } else {
          damaged++;
        }
      }
    } catch (IOException e) {
      throw UserFiles.unreadable(file, e);
    }
  }

  private byte[] line(JobResult result) {
    String json = Codec.COMPACT.toJson(result);
    return (checksum(json) + " " + json + "\n").getBytes(UTF_8);
  }

  private String checksum(String json) {
    return Hashes.sha256(experiment + json).substring(0, CHECKSUM_LENGTH);
  }
}
