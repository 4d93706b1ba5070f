package weir.model.topology;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import weir.api.BadInputException;
import weir.model.scenario.Vm.Position;

/**
 * The numbers that a topology file gives its nodes and links, in the file's own units. Where it
 * gives none, the result is NaN. Refusals leave it to the caller to say where.
 */
public final class Measures {
  /** The attribute of a node whose position is declared to be no longitude and latitude. */
  public static final String IN_PIXELS = "inPixels";

  /** The speed of light in fibre. */
  public static final double FIBRE_KM_PER_MS = 200;

  private static final String FORWARD = "LinkFwdCap";
  private static final String BACKWARD = "LinkBkwdCap";
  private static final List<String> VM_CAPACITY = List.of("NodeCap", "capacity", "cap", "cpu");
  private static final List<String> LINK_CAPACITY =
      List.of(FORWARD, "capacity", "LinkSpeedRaw", "bandwidth", "bw", "cap");
  private static final List<String> LATENCY = List.of("LinkDelay", "latency", "delay");
  private static final double EARTH_RADIUS_KM = 6371;

  private final Topology topology;
  private final NameIndex names;
  private final Set<String> ofNodes = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> ofEdges = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  public Measures(Topology topology, NameIndex names) {
    this.topology = topology;
    this.names = names;
    topology.nodes().forEach(node -> ofNodes.addAll(node.attributes().names()));
    topology.edges().forEach(edge -> ofEdges.addAll(edge.attributes().names()));
  }

  /** The attributes that some node has. */
  public Set<String> nodeAttributes() {
    return ofNodes;
  }

  /** The attributes that some edge has. */
  public Set<String> edgeAttributes() {
    return ofEdges;
  }

  /** The attribute that holds the capacities of VMs in this file. */
  public Optional<String> usualVmCapacity() {
    return VM_CAPACITY.stream().filter(ofNodes::contains).findFirst();
  }

  /** The attribute that holds the capacities of links in this file. */
  public Optional<String> usualLinkCapacity() {
    return LINK_CAPACITY.stream().filter(ofEdges::contains).findFirst();
  }

  /** The attribute that holds the latencies of links in this file. */
  public Optional<String> usualLatency() {
    return LATENCY.stream().filter(ofEdges::contains).findFirst();
  }

  /** The nodes that coord-sim's {@code NodeType} marks as {@code Ingress} or {@code Egress}. */
  public int[] marked(String type) {
    List<Node> nodes = topology.nodes();
    return IntStream.range(0, nodes.size())
        .filter(vm -> nodes.get(vm).attributes().text("NodeType").orElse("").equalsIgnoreCase(type))
        .toArray();
  }

  public double[] ofVms(String attribute) {
    return topology.nodes().stream()
        .mapToDouble(node -> number(node.attributes(), attribute, () -> "node '" + node.id() + "'"))
        .toArray();
  }

  /** An attribute by directed link, where {@code merge} joins those of parallel edges. */
  public double[] ofLinks(String attribute, DoubleBinaryOperator merge) {
    Links links = topology.links();
    double[] own = new double[links.count()];
    Arrays.fill(own, Double.NaN);
    double[] borrowed = own.clone();
    for (Edge edge : topology.edges()) {
      int source = names.vm(edge.source());
      int target = names.vm(edge.target());
      if (source != target) {
        Supplier<String> name =
            () -> "the edge from '" + edge.source() + "' to '" + edge.target() + "'";
        double forth = number(edge.attributes(), attribute, name);
        double back =
            attribute.equalsIgnoreCase(FORWARD)
                ? number(edge.attributes(), BACKWARD, name)
                : Double.NaN;
        put(own, links.find(source, target), forth, merge);
        put(
            edge.directed() ? borrowed : own,
            links.find(target, source),
            Double.isNaN(back) ? forth : back,
            merge);
      }
    }
    Arrays.setAll(own, link -> Double.isNaN(own[link]) ? borrowed[link] : own[link]);
    return own;
  }

  /** The milliseconds that a signal takes over each link's stated or great-circle length. */
  public double[] propagation(double kmPerMs) {
    boolean onEarth =
        (!ofNodes.contains(IN_PIXELS) || topology.nodes().stream().anyMatch(Node::isGeographic))
            && !Generators.DRAWN.contains(topology.format())
            && topology.nodes().stream()
                .map(Node::position)
                .allMatch(at -> at == null || (Math.abs(at.x()) <= 360 && Math.abs(at.y()) <= 90));
    double[] kilometres = ofLinks("dist", Math::min);
    for (int link = 0; onEarth && link < kilometres.length; link++) {
      Position from = topology.nodes().get(topology.links().from(link)).position();
      Position to = topology.nodes().get(topology.links().to(link)).position();
      if (Double.isNaN(kilometres[link]) && from != null && to != null) {
        kilometres[link] = greatCircle(from, to);
      }
    }
    return Arrays.stream(kilometres).map(length -> length / kmPerMs).toArray();
  }

  private static double greatCircle(Position from, Position to) {
    double north = StrictMath.sin(Math.toRadians(to.y() - from.y()) / 2);
    double east = StrictMath.sin(Math.toRadians(to.x() - from.x()) / 2);
    double shrink =
        StrictMath.cos(Math.toRadians(from.y())) * StrictMath.cos(Math.toRadians(to.y()));
    double chord = Math.sqrt(north * north + shrink * east * east);
    return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, chord));
  }

  private static void put(double[] into, int link, double value, DoubleBinaryOperator merge) {
    if (!Double.isNaN(value)) {
      into[link] = Double.isNaN(into[link]) ? value : merge.applyAsDouble(into[link], value);
    }
  }

  private static double number(Attributes attributes, String name, Supplier<String> owner) {
    Optional<String> text = attributes.measure(name);
    double number = text.map(Attributes::parse).orElse(OptionalDouble.empty()).orElse(Double.NaN);
    if (text.isPresent() && !(number >= 0)) {
      throw new BadInputException(
          "in the topology file, %s has %s '%s', which is not a number of 0 or more. Correct it, or name another attribute."
              .formatted(owner.get(), name, text.get()));
    }
    return number;
  }
}
