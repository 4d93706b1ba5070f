package weir.model.document.read;

import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import weir.api.BadInputException.Code;
import weir.model.document.json.Read;
import weir.model.input.JsonAt;
import weir.model.input.Spelling;
import weir.model.topology.Measures;
import weir.model.topology.NameIndex;
import weir.model.topology.Topology;
import weir.model.value.Constant;
import weir.model.value.Value;

/** Reads {@code {"fromFile": ...}}: numbers and marks out of the topology file. */
final class FileValues {
  private final Topology topology;
  private final Measures measures;
  private final Sources sources;
  private final double kmPerMs;
  private final Map<List<Object>, double[]> known = new HashMap<>();

  FileValues(Topology topology, NameIndex names, Sources sources, double kmPerMs) {
    this.kmPerMs = kmPerMs;
    this.topology = topology;
    this.sources = sources;
    measures = new Measures(topology, names);
  }

  /** The value for each owner, where {@code readDefault} reads the one for the file's gaps. */
  List<Value> read(
      JsonAt spec,
      Quantity quantity,
      int[] owners,
      BiFunction<JsonAt, int[], List<Value>> readDefault) {
    JsonAt choice = spec.get("fromFile");
    boolean usual = choice.element().equals(new JsonPrimitive(true));
    if (!usual && !choice.isText()) {
      throw choice.expected("true, or the name of an attribute in double quotes");
    }
    Optional<String> attribute =
        usual ? usual(spec, quantity) : Optional.of(named(choice, quantity));
    boolean byDistance = usual && quantity == Quantity.LATENCY;
    double[] numbers =
        known.computeIfAbsent(
            List.of(quantity, attribute, byDistance),
            key -> Read.at(spec, () -> numbers(quantity, attribute, byDistance)));
    int[] gaps = Arrays.stream(owners).filter(owner -> Double.isNaN(numbers[owner])).toArray();
    String origin =
        attribute.orElse("")
            + (byDistance
                ? attribute.isPresent() ? ", else distance in ms" : "distance in ms"
                : "");
    String kind = quantity.isOfLinks() ? "links" : "VMs";
    if (gaps.length > 0 && !spec.has("default")) {
      String example =
          quantity.isOfLinks() ? topology.linkName(gaps[0]) : topology.nodes().get(gaps[0]).id();
      throw Read.refuse(
          Code.MISSING,
          spec,
          "the topology gives no value for %s of %s %s, such as '%s'. Add a \"default\" for them."
              .formatted(gaps.length, owners.length, kind, example));
    }
    Iterator<Value> fillers =
        spec.find("default").map(gap -> readDefault.apply(gap, gaps)).orElse(List.of()).iterator();
    if (gaps.length == owners.length && gaps.length > 0) {
      sources.warn(
          "%s: the topology gives no value for any of these %s, so all take the default."
              .formatted(spec.path(), kind));
    } else {
      sources.note(
          "%s: %s %s from the topology (%s), %s from the default."
              .formatted(spec.path(), owners.length - gaps.length, kind, origin, gaps.length));
    }
    double factor = spec.find("factor").map(Read::amount).orElse(1.0);
    return ValueReader.checked(
        spec,
        Arrays.stream(owners)
            .mapToObj(
                owner ->
                    Double.isNaN(numbers[owner])
                        ? fillers.next()
                        : new Constant(numbers[owner] * factor))
            .toList());
  }

  int[] marked(JsonAt spec, String type) {
    Read.flag(spec, "fromFile");
    int[] marked = measures.marked(type);
    if (marked.length == 0) {
      throw Read.refuse(
          Code.MISSING,
          spec,
          "no node of the topology has the NodeType '" + type + "'. Name the VMs here instead.");
    }
    return marked;
  }

  private Optional<String> usual(JsonAt spec, Quantity quantity) {
    return switch (quantity) {
      case VM_CAPACITY -> measures.usualVmCapacity();
      case LINK_CAPACITY -> measures.usualLinkCapacity();
      case LATENCY -> measures.usualLatency();
      default ->
          throw Read.refuse(
              Code.MISSING,
              spec,
              "no attribute is usual for this. Name one, as in {\"fromFile\": \"cost\"}.");
    };
  }

  private String named(JsonAt choice, Quantity quantity) {
    Set<String> present =
        quantity.isOfLinks() ? measures.edgeAttributes() : measures.nodeAttributes();
    if (!present.contains(choice.text())) {
      throw Read.refuse(
          Code.UNKNOWN_NAME,
          choice,
          "no %s of the topology has this attribute. %s"
              .formatted(
                  (quantity.isOfLinks() ? "edge" : "node"),
                  Spelling.suggest(choice.text(), present)));
    }
    return choice.text();
  }

  /** The capacities of parallel edges add up; of anything else, the lowest counts. */
  private double[] numbers(Quantity quantity, Optional<String> attribute, boolean byDistance) {
    double[] numbers =
        new double[quantity.isOfLinks() ? topology.links().count() : topology.nodes().size()];
    Arrays.fill(numbers, Double.NaN);
    double[] stated =
        attribute
            .map(
                name ->
                    quantity.isOfLinks()
                        ? measures.ofLinks(name, quantity.isCapacity() ? Double::sum : Math::min)
                        : measures.ofVms(name))
            .orElse(numbers);
    double[] otherwise = byDistance ? measures.propagation(kmPerMs) : numbers;
    Arrays.setAll(numbers, i -> Double.isNaN(stated[i]) ? otherwise[i] : stated[i]);
    return numbers;
  }
}
