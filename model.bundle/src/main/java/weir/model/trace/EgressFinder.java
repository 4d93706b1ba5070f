package weir.model.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import weir.api.BadInputException.Code;
import weir.model.input.Limits;
import weir.model.input.Remarks;
import weir.model.input.Spelling;
import weir.model.input.Words;
import weir.model.trace.format.Column;
import weir.model.trace.format.Recording;

/** Sorts the demands of each ingress by their destination. */
final class EgressFinder {
  private final Recording recording;
  private final List<Target> egresses;
  private final Map<String, String> egressOf = new HashMap<>();

  EgressFinder(Recording recording, List<Target> egresses) {
    this.recording = recording;
    this.egresses = egresses;
    if (recording.columns().stream().anyMatch(column -> column.pair().isEmpty())) {
      throw recording.problem(
          Code.MISSING,
          "does not say where traffic goes. Traffic per egress needs matrices, or a CSV with the columns source and target.");
    }
    LooseIndex<Target> targets = new LooseIndex<>();
    egresses.forEach(egress -> targets.add(egress, egress.name(), egress.aliases()));
    for (Column column : recording.columns()) {
      String destination = column.pair().get(1);
      List<String> found = targets.find(destination).stream().map(Target::name).toList();
      if (found.size() > 1) {
        throw recording.problem(
            Code.CONFLICT,
            "the destination %s fits %s. Spell it exactly."
                .formatted(Spelling.quote(destination), Words.list(found)));
      }
      found.forEach(egress -> egressOf.put(destination, egress));
    }
  }

  /** For each egress that is a destination, the columns of each ingress that lead there. */
  Map<String, List<List<Column>>> split(List<List<Column>> byIngress, Remarks remarks) {
    Set<String> reached = Set.copyOf(egressOf.values());
    Limits.check(
        (long) reached.size() * byIngress.size(),
        Limits.COLUMNS,
        "pairs of ingress and egress",
        recording.name());
    Map<String, List<List<Column>>> split = new LinkedHashMap<>();
    for (Target egress : egresses) {
      if (reached.contains(egress.name())) {
        split.put(
            egress.name(),
            Stream.<List<Column>>generate(ArrayList::new).limit(byIngress.size()).toList());
      }
    }
    Set<String> unknown = new LinkedHashSet<>();
    for (int ingress = 0; ingress < byIngress.size(); ingress++) {
      for (Column column : byIngress.get(ingress)) {
        List<List<Column>> own = split.get(egressOf.get(column.pair().get(1)));
        if (own == null) {
          unknown.add(column.pair().get(1));
        } else {
          own.get(ingress).add(column);
        }
      }
    }
    if (split.isEmpty()) {
      throw recording.problem(
          Code.UNKNOWN_NAME,
          "has no traffic to any egress, only to "
              + Words.list(unknown)
              + ". Use the topology that the traffic belongs to.");
    }
    if (!unknown.isEmpty()) {
      remarks.warn(
          "The traffic to " + Words.list(unknown) + " is left out: no egress has that name.");
    }
    return split;
  }
}
