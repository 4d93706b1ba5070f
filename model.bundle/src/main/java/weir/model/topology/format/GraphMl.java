package weir.model.topology.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.model.input.SourceFile;
import weir.model.input.XmlElement;
import weir.model.topology.Attributes;
import weir.model.topology.Edge;
import weir.model.topology.Measures;
import weir.model.topology.Node;
import weir.model.topology.TopologyBuilder;

/** GraphML, as the Topology Zoo, coord-sim, NetworkX, Gephi and yEd write it. */
final class GraphMl {
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> defaults = new HashMap<>();

  /** Reads the keys for one kind of element. Their ids differ from file to file. */
  private GraphMl(XmlElement root, String kind) {
    for (XmlElement key : root.children("key")) {
      if (List.of(kind, "all").contains(key.attribute("for").orElse("all"))) {
        String id = key.attribute("id").orElse("");
        String name = key.attribute("attr.name").orElse(id);
        names.put(id, name);
        key.child("default").ifPresent(value -> defaults.put(name, value.text()));
      }
    }
  }

  static void read(SourceFile file, TopologyBuilder network) {
    XmlElement root = file.xml();
    List<XmlElement> graphs = root.children("graph");
    if (graphs.size() != 1) {
      throw file.problem(
          "holds " + graphs.size() + " <graph> elements. Give a file with exactly one.");
    }
    XmlElement graph = graphs.get(0);
    List<XmlElement> hyperedges = graph.descendants("hyperedge");
    if (!hyperedges.isEmpty()) {
      throw file.problem(
          hyperedges.get(0).line(),
          "a link joins two VMs, so a <hyperedge> cannot be read. Replace it with a node and edges.");
    }
    GraphMl nodeKeys = new GraphMl(root, "node");
    for (XmlElement node : graph.descendants("node")) {
      network.add(Node.described(node.attribute("id").orElse(""), nodeKeys.attributes(node)));
    }
    new GraphMl(root, "edge").addEdges(graph, false, network);
  }

  /** The nearest graph around an edge that has an {@code edgedefault} gives its direction. */
  private void addEdges(XmlElement element, boolean inherited, TopologyBuilder network) {
    boolean directed = element.attribute("edgedefault").map("directed"::equals).orElse(inherited);
    if (element.name().equals("edge")) {
      network.add(
          new Edge(
              element.attribute("source").orElse(""),
              element.attribute("target").orElse(""),
              element
                  .attribute("directed")
                  .map(flag -> flag.equals("true") || flag.equals("1"))
                  .orElse(directed),
              attributes(element)));
    }
    element.children().forEach(child -> addEdges(child, directed, network));
  }

  private Attributes attributes(XmlElement element) {
    Map<String, String> values = new HashMap<>(defaults);
    for (XmlElement data : element.children("data")) {
      String key = data.attribute("key").orElse("");
      if (data.children().isEmpty()) {
        values.put(names.getOrDefault(key, key), data.text());
      }
      // yEd keeps the label and the position in its drawing of the node.
      data.descendants("NodeLabel").stream()
          .limit(1)
          .forEach(label -> values.putIfAbsent("label", label.text()));
      data.descendants("Geometry").stream()
          .limit(1)
          .forEach(
              box -> {
                box.attributes().forEach(values::putIfAbsent);
                values.put(Measures.IN_PIXELS, "true");
              });
    }
    return Attributes.of(values);
  }
}
