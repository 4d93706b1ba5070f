package weir.model.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.format.TopologyFormat;
import weir.model.input.Spelling;
import weir.model.scenario.Vm;

/** Collects nodes and edges in any order, merges parallel edges, and drops self loops. */
public final class TopologyBuilder implements TopologyFormat.Graph {
  static final String SMALLER = "Use a smaller network.";

  private final String where;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<Edge> edges = new ArrayList<>();
  private final LongStream.Builder keys = LongStream.builder();
  private int joined;
  private int selfLoops;

  /** Starts a topology whose messages begin with {@code where}. */
  public TopologyBuilder(String where) {
    this.where = where;
  }

  @Override
  public void node(String id, Map<String, String> attributes) {
    add(Node.described(id, Attributes.of(attributes)));
  }

  @Override
  public void edge(String source, String target, boolean directed, Map<String, String> attributes) {
    add(new Edge(source, target, directed, Attributes.of(attributes)));
  }

  /** How many nodes and how many edges were added. */
  public List<Integer> counts() {
    return List.of(nodes.size(), edges.size());
  }

  @Override
  public boolean has(String id) {
    return numbers.containsKey(Spelling.name(id));
  }

  /** Adds a node and returns its number. */
  public int add(Node node) {
    SizeLimit.VMS.check(nodes.size() + 1L, () -> where, SMALLER);
    if (node.id().isBlank()) {
      throw refuse(Code.MISSING, "node number " + (nodes.size() + 1) + " has no id. Give it one.");
    }
    if (numbers.putIfAbsent(node.id(), nodes.size()) != null) {
      throw refuse(
          Code.CONFLICT, "two nodes are called '" + node.id() + "'. Give each a name of its own.");
    }
    nodes.add(node);
    return nodes.size() - 1;
  }

  public void add(Edge edge) {
    SizeLimit.LINKS.check(edges.size() + 1L, () -> where, SMALLER);
    edges.add(edge);
  }

  /** Adds an edge without attributes between two nodes that were added before. */
  public void join(int one, int other) {
    joined++;
    if (one == other) {
      selfLoops++;
    } else {
      keys.add(Links.key(one, other)).add(Links.key(other, one));
    }
  }

  public Topology build(String format) {
    if (nodes.isEmpty()) {
      throw refuse(Code.MISSING, "this " + format + " has no nodes. A network needs at least one.");
    }
    edges.forEach(edge -> join(number(edge, edge.source()), number(edge, edge.target())));
    Links links = new Links(distinct(keys.build().toArray()));
    SizeLimit.LINKS.check(links.count(), () -> where, SMALLER);
    edges.removeIf(edge -> edge.attributes().names().isEmpty());
    return new Topology(format, placed(), links, List.copyOf(edges), joined, selfLoops);
  }

  private BadInputException refuse(Code code, String problem) {
    return new BadInputException(code, "", where + ": " + problem);
  }

  private int number(Edge edge, String id) {
    Integer number = numbers.get(id);
    if (number == null) {
      String name = "the edge from '" + edge.source() + "' to '" + edge.target() + "'";
      throw refuse(
          id.isEmpty() ? Code.MISSING : Code.UNKNOWN_NAME,
          id.isEmpty()
              ? name + " lacks an end. Give it a source and a target."
              : name
                  + " leads to no node: add node '"
                  + id
                  + "', or correct the edge. "
                  + Spelling.suggest(id, numbers.keySet()));
    }
    return number;
  }

  /**
   * Anonymised files put all nodes on one point, which is no position at all. Nor is a place in a
   * drawing, where other nodes have one on Earth.
   */
  private List<Node> placed() {
    Vm.Position first = nodes.get(0).position();
    boolean onePoint =
        first != null
            && nodes.size() > 1
            && nodes.stream().allMatch(node -> first.equals(node.position()));
    boolean onEarth = nodes.stream().anyMatch(Node::isGeographic);
    return nodes.stream()
        .map(
            node ->
                onePoint || (onEarth && !node.isGeographic())
                    ? new Node(node.id(), node.label(), null, node.attributes())
                    : node)
        .toList();
  }

  private static long[] distinct(long[] values) {
    Arrays.sort(values);
    int kept = 0;
    for (int i = 0; i < values.length; i++) {
      if (i == 0 || values[i] != values[kept - 1]) {
        values[kept++] = values[i];
      }
    }
    return Arrays.copyOf(values, kept);
  }
}
