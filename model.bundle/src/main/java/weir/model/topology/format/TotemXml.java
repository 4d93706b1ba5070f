package weir.model.topology.format;

import java.util.HashMap;
import java.util.Map;
import weir.model.input.SourceFile;
import weir.model.input.XmlElement;
import weir.model.topology.TopologyBuilder;

/** The domain files of the TOTEM toolbox, which have a record for each direction of a link. */
final class TotemXml {
  private TotemXml() {}

  static void read(SourceFile file, TopologyBuilder network) {
    // The sections <igp> and <mpls> have <link> elements too.
    XmlElement topology =
        file.xml()
            .child("topology")
            .orElseThrow(
                () ->
                    file.problem(
                        "has no <topology>, so it is not a TOTEM domain. " + TopologyFiles.KNOWN));
    for (XmlElement node : topology.descendants("node")) {
      Map<String, String> values = values(node);
      node.child("description").ifPresent(text -> values.put("label", text.text()));
      node.child("location").ifPresent(location -> values.putAll(location.attributes()));
      network.node(node.attribute("id").orElse(""), values);
    }
    for (XmlElement link : topology.descendants("link")) {
      network.edge(end(link, "from"), end(link, "to"), true, values(link));
    }
  }

  private static String end(XmlElement link, String which) {
    return link.child(which).flatMap(end -> end.attribute("node")).orElse("");
  }

  /** Both {@code <capacity value="1"/>} and {@code <bw>1</bw>} occur. */
  private static Map<String, String> values(XmlElement element) {
    Map<String, String> values = new HashMap<>();
    element
        .children()
        .forEach(child -> values.put(child.name(), child.attribute("value").orElse(child.text())));
    values.values().removeIf(String::isEmpty);
    return values;
  }
}
