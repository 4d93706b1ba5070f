package weir.model.topology.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.model.input.Json;
import weir.model.input.JsonAt;
import weir.model.input.SourceFile;
import weir.model.topology.Attributes;
import weir.model.topology.Edge;
import weir.model.topology.Node;
import weir.model.topology.TopologyBuilder;

/** Node-link JSON, as NetworkX, TopoHub and D3 write it. */
final class NodeLinkJson {
  private NodeLinkJson() {}

  static void read(SourceFile file, TopologyBuilder network) {
    JsonAt root = JsonAt.root(file.path().toString(), Json.parseData(file.textFile()));
    if (!root.has("nodes") || root.has("links") == root.has("edges")) {
      throw root.problem(
          "is not a topology: node-link JSON has \"nodes\", and either \"links\" or \"edges\". "
              + TopologyFiles.KNOWN);
    }
    List<String> ids = new ArrayList<>();
    boolean numbered = false;
    for (JsonAt node : root.get("nodes").items()) {
      JsonElement id =
          node.find("id")
              .or(() -> node.find("name"))
              .map(JsonAt::element)
              .orElse(new JsonPrimitive(ids.size()));
      numbered |= node.has("id") && name(id).matches("\\d+");
      ids.add(name(id));
      network.add(Node.described(name(id), attributes(node)));
    }
    boolean directed =
        root.find("directed").map(JsonAt::element).equals(Optional.of(new JsonPrimitive(true)));
    // D3 and NetworkX 1 refer to a node by its place in the list.
    List<String> byPlace = numbered ? List.of() : ids;
    for (JsonAt edge : root.get(root.has("links") ? "links" : "edges").items()) {
      List<String> ends = ends(edge);
      network.add(
          new Edge(
              end(edge.get(ends.get(0)), byPlace),
              end(edge.get(ends.get(1)), byPlace),
              directed,
              attributes(edge)));
    }
  }

  /** The keys of an edge's ends, which may have the names that those of an edge list have. */
  private static List<String> ends(JsonAt edge) {
    List<String> keys = edge.keys();
    List<String> usual = List.of("source", "target");
    return keys.containsAll(usual)
        ? usual
        : EndColumns.of(keys)
            .map(ends -> List.of(keys.get(ends.source()), keys.get(ends.target())))
            .orElse(usual);
  }

  private static String end(JsonAt end, List<String> byPlace) {
    return end.isNumber() && !byPlace.isEmpty()
        ? byPlace.get((int) end.whole(0, byPlace.size() - 1L))
        : name(end.element());
  }

  /** An id can be any value: the nodes of NetworkX's grids are pairs. 2.0 is the id 2. */
  private static String name(JsonElement id) {
    if (id instanceof JsonPrimitive plain) {
      return plain.isNumber()
          ? plain.getAsString().replaceFirst("\\.0+$", "")
          : plain.getAsString();
    }
    return id.isJsonNull() ? "" : id.toString();
  }

  private static Attributes attributes(JsonAt owner) {
    Map<String, String> values = new HashMap<>();
    for (String key : owner.keys()) {
      if (owner.get(key).element() instanceof JsonPrimitive value) {
        values.put(key, value.getAsString());
      }
    }
    if (owner.has("pos")
        && owner.get("pos").element() instanceof JsonArray position
        && position.size() >= 2) {
      values.put("x", name(position.get(0)));
      values.put("y", name(position.get(1)));
    }
    return Attributes.of(values);
  }
}
