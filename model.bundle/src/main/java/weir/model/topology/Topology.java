package weir.model.topology;

import java.util.List;

/**
 * A network's shape. Each link has a twin in the other direction.
 *
 * @param format the file format or generator that it came from
 * @param edges the edge records that have attributes
 * @param edgeRecords how many edges were listed, with parallel ones and self loops
 */
public record Topology(
    String format,
    List<Node> nodes,
    Links links,
    List<Edge> edges,
    int edgeRecords,
    int selfLoops) {

  public String linkName(int link) {
    return nodes.get(links.from(link)).id() + "->" + nodes.get(links.to(link)).id();
  }
}
