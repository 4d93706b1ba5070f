package weir.engine.run;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import weir.engine.catalog.PolicySpec;
import weir.engine.catalog.ResolvedPolicy;
import weir.engine.experiment.code.PolicyDependencies;
import weir.sim.Dependencies;
import weir.sim.HistoryEntry;
import weir.sim.PolicyInfo;
import weir.sim.PolicyVersion;

/**
 * A run's policy, without its code.
 *
 * @param label what results call it
 * @param versions where it came from: its adapter first, if it has one
 * @param dependencies as they were when it was made
 * @param memory what it has learned; null if that is lost, or it never decided
 * @param fault why it may not go on, if so
 */
public record PolicyState(
    PolicySpec spec,
    String label,
    List<PolicyVersion> versions,
    Dependencies dependencies,
    @Nullable Map<String, double[]> memory,
    @Nullable String fault) {

  /** Stands for the caller, who decides where a run has no policy. It has no versions. */
  static final PolicyState CALLER =
      new PolicyState(
          PolicySpec.parse("caller"), "caller", List.of(), Dependencies.NONE, null, null);

  /** That of a policy which has yet to be made. */
  static PolicyState unmade(ResolvedPolicy resolved) {
    return of(resolved, PolicyDependencies.of(resolved.policies()), null);
  }

  static PolicyState of(
      ResolvedPolicy resolved, Dependencies dependencies, @Nullable Map<String, double[]> memory) {
    List<PolicyVersion> versions = resolved.policies().stream().map(PolicyInfo::origin).toList();
    Dependencies all = PolicyDependencies.withFiles(dependencies, resolved.files());
    return new PolicyState(resolved.spec(), resolved.label(), versions, all, memory, null);
  }

  /** Whether a request has the same policy to decide, inside any adapter. */
  boolean hasSameCore(ResolvedPolicy other) {
    List<PolicyInfo> code = other.policies();
    return !versions.isEmpty()
        && versions.get(versions.size() - 1).name().equals(code.get(code.size() - 1).name());
  }

  PolicyState withMemory(@Nullable Map<String, double[]> next) {
    return new PolicyState(spec, label, versions, dependencies, next, fault);
  }

  PolicyState withFault(String next) {
    return new PolicyState(spec, label, versions, dependencies, memory, next);
  }

  /** The entry for its taking over. */
  HistoryEntry takeover(
      long slot, HistoryEntry.Kind kind, List<PolicyInfo> code, Dependencies before) {
    String changes = before.changesTo(dependencies());
    boolean fresh = memory() == null;
    String how = fresh ? ", starting fresh" : ", keeping what it has learned";
    String origin =
        versions().stream().map(PolicyVersion::toString).collect(Collectors.joining(" and "));
    String text =
        versions.isEmpty()
            ? "the caller decides from here on"
            : switch (kind) {
              case START -> "started with " + label();
              case UPDATE ->
                  "moved to "
                      + origin
                      + how
                      + (changes.isEmpty() ? "" : ", after a change in " + changes);
              case FALLBACK -> "fell back to " + label() + how;
              default -> "swapped to " + label() + how;
            };
    return new HistoryEntry(slot, kind, label(), fresh, versions(), code, dependencies(), text);
  }
}
