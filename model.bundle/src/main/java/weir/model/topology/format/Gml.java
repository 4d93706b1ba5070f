package weir.model.topology.format;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.model.input.SourceFile;
import weir.model.topology.Attributes;
import weir.model.topology.Edge;
import weir.model.topology.Measures;
import weir.model.topology.Node;
import weir.model.topology.TopologyBuilder;
import weir.model.topology.format.GmlParser.Item;

/** GML, as the Topology Zoo, TopoHub, NetworkX, igraph and yEd write it. */
final class Gml {
  private Gml() {}

  static void read(SourceFile file, TopologyBuilder network) {
    List<Item> graphs =
        GmlParser.parse(file.textFile()).stream().filter(item -> item.is("graph")).toList();
    if (graphs.size() != 1) {
      throw file.problem("holds " + graphs.size() + " graphs. Give a file with exactly one.");
    }
    List<Item> items = graphs.get(0).items();
    boolean directed =
        items.stream().anyMatch(item -> item.is("directed") && item.text().equals("1"));
    for (Item item : items) {
      if (item.is("node")) {
        Attributes node = attributes(item);
        network.add(Node.described(node.text("id").orElse(""), node));
      } else if (item.is("edge")) {
        Attributes edge = attributes(item);
        network.add(
            new Edge(
                edge.text("source").orElse(""), edge.text("target").orElse(""), directed, edge));
      }
    }
  }

  private static Attributes attributes(Item owner) {
    Map<String, String> values = new HashMap<>();
    owner.items().stream()
        .filter(item -> item.items().isEmpty())
        .forEach(item -> values.putIfAbsent(item.key(), item.text()));
    // NetworkX writes a list as a repeated key.
    List<Item> position = owner.items().stream().filter(item -> item.is("pos")).toList();
    if (position.size() == 2) {
      values.putIfAbsent("x", position.get(0).text());
      values.putIfAbsent("y", position.get(1).text());
    }
    owner.items().stream()
        .filter(item -> item.is("graphics"))
        .flatMap(graphics -> graphics.items().stream())
        .filter(item -> item.is("x") || item.is("y"))
        .forEach(
            item -> {
              values.putIfAbsent(item.key(), item.text());
              values.put(Measures.IN_PIXELS, "true");
            });
    return Attributes.of(values);
  }
}
