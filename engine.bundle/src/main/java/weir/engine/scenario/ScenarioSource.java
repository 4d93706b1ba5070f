package weir.engine.scenario;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.document.LoadedScenario;
import weir.model.document.ScenarioDocument;
import weir.model.input.InputFile;
import weir.sim.Description;
import weir.sim.Scenario;

/** A scenario's document, which is loaded once, on first use. */
public final class ScenarioSource implements Scenario {
  private final ScenarioDocument document;
  private final String source;
  private final List<String> earlier;
  private @Nullable LoadedScenario loaded;
  private List<Path> later = List.of();

  public ScenarioSource(ScenarioDocument document) {
    this(document, absolute(document.name()), List.of());
  }

  /** For a document that holds some settings already, as that of a checkpoint does. */
  public ScenarioSource(ScenarioDocument document, String source, List<String> earlier) {
    this.document = document;
    this.source = source;
    this.earlier = earlier;
  }

  private static String absolute(String name) {
    return ScenarioDocument.builtIn().contains(name) ? name : new File(name).getAbsolutePath();
  }

  /** What stands behind a scenario that Weir has given out. */
  public static ScenarioSource of(Scenario scenario) {
    if (scenario instanceof ScenarioSource own) {
      return own;
    }
    throw new IllegalArgumentException("Scenarios come from Weir.scenario.");
  }

  /** The same scenario, in a run that reads more files: later traces, or those of its policies. */
  public ScenarioSource alsoReading(List<Path> inputs) {
    ScenarioSource copy = new ScenarioSource(document, source, earlier);
    copy.loaded = loaded();
    copy.later = inputs;
    return copy;
  }

  public ScenarioDocument document() {
    return document;
  }

  public synchronized LoadedScenario loaded() {
    if (loaded == null) {
      loaded = document.load();
    }
    return loaded;
  }

  @Override
  public String name() {
    return document.name();
  }

  @Override
  public Scenario set(String setting) {

    return new ScenarioSource(document.with(setting), source, earlier);
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public List<String> settings() {
    return Stream.concat(earlier.stream(), document.settings().stream()).toList();
  }

  @Override
  public List<String> warnings() {
    return loaded().warnings();
  }

  @Override
  public Description describe() {
    return new Describer(loaded()).describe();
  }

  @Override
  public void checkOutput(Path file) {
    Stream<Path> inputs =
        Stream.concat(loaded().inputs().stream().map(InputFile::path), later.stream());
    Stream<Path> own =
        ScenarioDocument.builtIn().contains(name())
            ? Stream.empty()
            : Stream.of(document.directory().resolve(new File(name()).getName()));
    Stream<Path> read = Stream.concat(own, inputs);
    if (read.map(ScenarioSource::real).anyMatch(real(file)::startsWith)) {
      throw new BadInputException(
          Code.CONFLICT,
          "file",
          file + ": the run's input is read from there. Write to another file.");
    }
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notThereYet) {
      return path.toAbsolutePath().normalize();
    }
  }

  @Override
  public String toJson() {
    return document.json().toString();
  }
}
