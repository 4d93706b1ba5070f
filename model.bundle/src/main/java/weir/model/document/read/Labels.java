package weir.model.document.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import weir.api.BadInputException.Code;
import weir.model.document.json.Read;
import weir.model.input.JsonAt;
import weir.model.input.Remarks;
import weir.model.input.Spelling;
import weir.model.input.Unexplained;
import weir.model.topology.Edge;
import weir.model.topology.Node;
import weir.model.topology.Topology;

/**
 * Reads {@code topology.names}. NetworkX writes names as GML's labels, and positions as its ids.
 */
final class Labels {
  private Labels() {}

  static Topology apply(JsonAt spec, Topology topology, Remarks remarks) {
    Map<String, String> labels = new HashMap<>();
    topology.nodes().forEach(node -> labels.put(node.id(), node.label()));
    Set<String> seen = new HashSet<>();
    Optional<String> repeated =
        topology.nodes().stream().map(Node::label).filter(label -> !seen.add(label)).findFirst();
    if (!spec.has("names")) {
      topology.nodes().stream()
          .filter(node -> !node.label().equals(node.id()) && labels.containsKey(node.label()))
          .findFirst()
          .ifPresent(node -> new Unexplained(remarks).column(clash(node, repeated.isEmpty())));
      return topology;
    }
    if (spec.get("names").oneOf("id", "label").equals("id")) {
      return topology;
    }
    if (repeated.isPresent()) {
      throw Read.refuse(
          Code.CONFLICT,
          spec.get("names"),
          "several nodes have the label "
              + Spelling.quote(repeated.get())
              + ". Give each its own, or use \"id\".");
    }
    UnaryOperator<String> label = id -> labels.getOrDefault(id, id);
    return new Topology(
        topology.format(),
        topology.nodes().stream()
            .map(node -> new Node(node.label(), node.label(), node.position(), node.attributes()))
            .toList(),
        topology.links(),
        topology.edges().stream()
            .map(
                edge ->
                    new Edge(
                        label.apply(edge.source()),
                        label.apply(edge.target()),
                        edge.directed(),
                        edge.attributes()))
            .toList(),
        topology.edgeRecords(),
        topology.selfLoops());
  }

  private static String clash(Node node, boolean unique) {
    return "The name %s is one node's id and the label of node %s. It stands for the id. Set topology.names to %s\"id\" to confirm that."
        .formatted(
            Spelling.quote(node.label()),
            Spelling.quote(node.id()),
            unique ? "\"label\" to name VMs by their labels, or to " : "");
  }
}
