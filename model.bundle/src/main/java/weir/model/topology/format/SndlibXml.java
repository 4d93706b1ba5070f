package weir.model.topology.format;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import weir.model.input.SourceFile;
import weir.model.input.XmlElement;
import weir.model.topology.Attributes;
import weir.model.topology.Edge;
import weir.model.topology.Measures;
import weir.model.topology.TopologyBuilder;

/** SNDlib's XML format. */
final class SndlibXml {
  private SndlibXml() {}

  static void read(SourceFile file, TopologyBuilder network) {
    XmlElement structure =
        file.xml()
            .child("networkStructure")
            .orElseThrow(
                () ->
                    file.problem(
                        "has no <networkStructure>, so it is not an SNDlib network. "
                            + TopologyFiles.KNOWN));
    boolean pixels =
        structure
            .child("nodes")
            .flatMap(nodes -> nodes.attribute("coordinatesType"))
            .orElse("")
            .equals("pixel");
    for (XmlElement node : structure.descendants("node")) {
      Map<String, String> values =
          new HashMap<>(pixels ? Map.of(Measures.IN_PIXELS, "true") : Map.of());
      node.child("coordinates")
          .ifPresent(at -> at.children().forEach(axis -> values.put(axis.name(), axis.text())));
      network.node(node.attribute("id").orElse(""), values);
    }
    for (XmlElement link : structure.descendants("link")) {
      network.add(
          edge(
              text(link, "source"),
              text(link, "target"),
              link.child("preInstalledModule").map(module -> text(module, "capacity")).orElse("0"),
              link.descendants("addModule").stream()
                  .map(module -> text(module, "capacity"))
                  .toList()));
    }
  }

  /**
   * A link of either SNDlib format. Its capacity is what is installed, or else the largest module
   * that could be. It counts as directed, since some networks list each link once for each way.
   */
  static Edge edge(String source, String target, String installed, List<String> modules) {
    // What is no number counts as largest, so that it is refused if it is ever asked for.
    ToDoubleFunction<String> size = text -> Attributes.parse(text).orElse(Double.POSITIVE_INFINITY);
    String module = modules.stream().max(Comparator.comparingDouble(size)).orElse("");
    String capacity =
        installed.isEmpty() || size.applyAsDouble(installed) == 0 ? module : installed;
    return new Edge(
        source,
        target,
        true,
        Attributes.of(
            Map.of(
                "capacity", capacity, "installedCapacity", installed, "moduleCapacity", module)));
  }

  private static String text(XmlElement element, String child) {
    return element.child(child).map(XmlElement::text).orElse("");
  }
}
