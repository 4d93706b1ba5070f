package weir.model.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What was decided, filled or left out while a file was read. */
public final class Remarks {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private String doubt = "";

  /** Something that a user may want to check. */
  public void note(String text) {
    notes.add(text);
  }

  /** Something that may make the results differ from what the user expects. */
  public void warn(String text) {
    warnings.add(text);
  }

  void doubt(String text) {
    warn(text);
    doubt = doubt.isEmpty() ? " " + text : doubt;
  }

  /** The first thing that was left {@link Unexplained}, to end a refusal that it may explain. */
  public String firstDoubt() {
    return doubt;
  }

  public void addAll(Remarks other) {
    notes.addAll(other.notes);
    warnings.addAll(other.warnings);
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
