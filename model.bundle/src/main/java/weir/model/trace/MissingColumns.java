package weir.model.trace;

import java.util.List;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.Words;
import weir.model.trace.format.Column;
import weir.model.trace.format.Recording;

/** Says why a file may have no column for some VMs or links, and what to do about it. */
final class MissingColumns {
  private MissingColumns() {}

  static BadInputException refusal(Recording recording, List<String> lacking) {
    List<String> names = recording.names();
    if (recording.format().isMarket() && names.size() > 1) {
      return recording.problem(
          Code.MISSING,
          "has several series of prices: " + Words.list(names) + ". Pick one with \"column\".");
    }
    String cure =
        recording.format().isTraffic()
            ? "Use the topology that the traffic belongs to."
            : "Add a column of exactly that name, or pick one for all with \"column\"."
                + hintOnLayout(recording);
    boolean garbled = lacking.stream().flatMapToInt(String::chars).anyMatch(c -> c > '~');
    return recording.problem(
        Code.MISSING,
        "has no column for %s, only %s. %s%s"
            .formatted(
                Words.list(lacking),
                names.isEmpty() ? "times" : Words.list(names),
                cure,
                garbled ? " If names look garbled, set \"encoding\"." : ""));
  }

  private static String hintOnLayout(Recording recording) {
    List<String> names = recording.names();
    if (names.size() == 1) {
      return names.get(0).contains(" ")
          ? " Spaces separate columns only where all lines have equally many."
          : "";
    }
    return recording.columns().stream().anyMatch(Column::isGeneric)
        ? " If the names stand in rows, give their column in \"nameColumn\"."
        : "";
  }
}
