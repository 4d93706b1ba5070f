package weir.model.document.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import weir.model.document.json.Read;
import weir.model.input.InputFile;
import weir.model.input.JsonAt;
import weir.model.input.TextFile;
import weir.model.summary.TraceSummary;

/** The files that one load reads, and what it has to say about them. */
public final class Sources {
  private final Function<String, Path> locate;
  private final List<InputFile> topologies = new ArrayList<>();
  private final List<TraceSummary> summaries = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  Sources(Function<String, Path> locate, long slots) {
    this.locate = locate;
  }

  public List<InputFile> inputs() {
    return List.copyOf(topologies);
  }

  public List<TraceSummary> traces() {
    return List.copyOf(summaries);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  void note(String note) {
    notes.add(note);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  TextFile topologyFile(JsonAt reference) {
    String name = Read.name(reference);
    Path path = Read.at(reference, () -> locate.apply(name));
    TextFile file = Read.at(reference, () -> TextFile.read(path));
    topologies.add(new InputFile(name, path, file.sha256()));
    return file;
  }
}
