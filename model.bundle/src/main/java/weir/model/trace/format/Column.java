package weir.model.trace.format;

import java.util.List;
import java.util.function.Supplier;

/**
 * One series of a file.
 *
 * @param aliases other names that it answers to
 * @param pair its two ends, where it is a demand or a link; otherwise empty
 * @param numeric whether it has any number, and so could be what a scenario means
 * @param cells refuses a faulty column, so that only those in use have to be sound
 */
public record Column(
    String name, List<String> aliases, List<String> pair, boolean numeric, Supplier<Cells> cells) {

  /** This column under another name and with other cells. */
  public Column with(String other, Cells made) {
    return new Column(other, aliases, pair, numeric, () -> made);
  }

  /** Whether its name says what it holds, such as "price", and not whom that is for. */
  public boolean isGeneric() {
    return Headers.isValue(name);
  }
}
