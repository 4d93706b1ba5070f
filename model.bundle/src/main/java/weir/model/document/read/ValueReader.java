package weir.model.document.read;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import weir.api.BadInputException.Code;
import weir.model.document.json.Read;
import weir.model.input.JsonAt;
import weir.model.topology.NameIndex;
import weir.model.topology.Topology;
import weir.model.trace.Target;
import weir.model.value.Bursty;
import weir.model.value.Constant;
import weir.model.value.Cycle;
import weir.model.value.Value;

/** Reads a value: a number, a distribution, a trace, or an attribute of the topology file. */
final class ValueReader {
  private static final double LONGEST_SPELL = 1e6;

  private final Topology topology;
  private final NameIndex names;
  private final Sources sources;
  private final FileValues fileValues;
  private final ValueModels models;

  ValueReader(Topology topology, NameIndex names, Sources sources, double kmPerMs) {
    this.topology = topology;
    this.names = names;
    this.sources = sources;
    models = new ValueModels(sources.plugins());
    fileValues = new FileValues(topology, names, sources, kmPerMs);
  }

  /** The value for each of some VMs or links, in their order. */
  List<Value> read(JsonAt spec, Quantity quantity, int[] owners) {
    if (spec.isNumber()) {
      return Collections.nCopies(owners.length, new Constant(Read.amount(spec)));
    }
    String kind =
        models
            .kinds()
            .of(spec, "a number, or an object such as {\"uniform\": [0, 1]} or {\"trace\": PATH}");
    JsonAt main = spec.get(kind);
    return switch (kind) {
      case "trace" -> checked(spec, sources.trace(spec, targets(quantity, owners)));
      case "fromFile" ->
          spec.blamedFor(
              () ->
                  fileValues.read(
                      spec, quantity, owners, (gap, gaps) -> read(gap, quantity, gaps)));
      case "bursty", "daily" -> {
        if (quantity.isCapacity()) {
          throw Read.refuse(
              Code.UNSUPPORTED,
              spec,
              "a capacity is drawn once, so it cannot be '"
                  + kind
                  + "'. To vary it, use a trace or events.");
        }
        yield each(read(main, quantity, owners), kind.equals("daily") ? daily(spec) : bursty(spec));
      }
      default ->
          checked(spec, Collections.nCopies(owners.length, models.read(kind, main, sources)));
    };
  }

  /** The VMs that the topology file marks as {@code Ingress} or {@code Egress}. */
  int[] marked(JsonAt spec, String type) {
    return fileValues.marked(spec, type);
  }

  /** What the columns of a trace may call some VMs or links. */
  List<Target> targets(Quantity quantity, int[] owners) {
    return Arrays.stream(owners)
        .mapToObj(quantity.isOfLinks() ? this::linkTarget : this::vmTarget)
        .toList();
  }

  /** Changes each value. Those that were one object stay so, which saves memory and time. */
  static List<Value> each(List<Value> values, UnaryOperator<Value> change) {
    IdentityHashMap<Value, Value> changed = new IdentityHashMap<>();
    return values.stream().map(value -> changed.computeIfAbsent(value, change)).toList();
  }

  /** Refuses values so large that a cost could overflow. */
  static List<Value> checked(JsonAt spec, List<? extends Value> values) {
    if (!values.stream().allMatch(value -> value.mean() <= Read.LARGEST)) {
      throw Read.refuse(
          Code.TOO_LARGE, spec, "this gives values over the limit of 1e30. Use a larger unit.");
    }
    return List.copyOf(values);
  }

  private Target vmTarget(int vm) {
    return new Target(topology.nodes().get(vm).id(), names.aliases(vm));
  }

  private Target linkTarget(int link) {
    Target from = vmTarget(topology.links().from(link));
    Target to = vmTarget(topology.links().to(link));
    String source = from.aliases().stream().findFirst().orElse(from.name());
    String target = to.aliases().stream().findFirst().orElse(to.name());
    Stream<String> aliases =
        Stream.of(
            source + "->" + target,
            from.name() + "<->" + to.name(),
            to.name() + "<->" + from.name(),
            source + "<->" + target,
            target + "<->" + source);
    String name = topology.linkName(link);
    return new Target(name, aliases.distinct().filter(alias -> !alias.equals(name)).toList());
  }

  private static UnaryOperator<Value> daily(JsonAt spec) {
    double swing = Read.between(spec, "swing", 0, 1, 0.5);
    double period = Read.between(spec, "period", 2, (double) Read.LAST_SLOT, 1440);
    double shift =
        Read.between(spec, "shift", (double) -Read.LAST_SLOT, (double) Read.LAST_SLOT, 0) % period;
    return base -> new Cycle(base, swing, period, shift < 0 ? shift + period : shift);
  }

  private static UnaryOperator<Value> bursty(JsonAt spec) {
    double ratio = Read.between(spec, "ratio", 1, 1e6, 5);
    double burst = Read.between(spec, "burstSlots", 2, LONGEST_SPELL, 20);
    double calm = Read.between(spec, "calmSlots", 2, LONGEST_SPELL, 80);
    return base -> new Bursty(base, ratio, burst, calm);
  }
}
