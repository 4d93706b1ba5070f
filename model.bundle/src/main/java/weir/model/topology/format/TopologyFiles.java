package weir.model.topology.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.model.input.Json;
import weir.model.input.JsonAt;
import weir.model.input.Remarks;
import weir.model.input.TextFile;
import weir.model.input.Xml;
import weir.model.input.XmlElement;
import weir.model.topology.Topology;
import weir.model.topology.TopologyBuilder;

/** Reads a topology file of any known format, whatever its name. */
public final class TopologyFiles {
  static final String KNOWN =
      "Weir reads GraphML, GML, SNDlib (native and XML), node-link JSON, TOTEM XML, REPETITA and edge lists.";

  private static final Pattern GML = Pattern.compile("(?i)(^|\\s)graph\\s*+\\[");
  private static final Pattern SNDLIB = Pattern.compile("(?im)^(\\?SNDlib|\\h*+NODES\\h*+\\()");
  private static final Pattern HASH_COMMENT = Pattern.compile("(?m)^\\h*+#.*+");

  private enum Syntax {
    XML,
    JSON,
    GML,
    SNDLIB,
    REPETITA,
    TABLE
  }

  private TopologyFiles() {}

  public static Topology read(TextFile file, Remarks remarks) {
    return switch (syntax(file)) {
      case XML -> readXml(file);
      case JSON -> NodeLinkJson.read(JsonAt.root(file.name(), Json.parseData(file)));
      case GML -> Gml.read(file);
      case SNDLIB -> SndlibNative.read(file, remarks);
      case REPETITA -> Repetita.read(file, remarks);
      case TABLE ->
          EdgeList.read(file, new TopologyBuilder(file.name()), remarks).build("edge list");
    };
  }

  /** Whether a file is to be read as a topology, and not as a scenario. */
  public static boolean isTopology(TextFile file) {
    return syntax(file) != Syntax.JSON
        || (Json.parseData(file) instanceof JsonObject json
            && json.get("nodes") instanceof JsonArray
            && Stream.of("format", "topology", "services", "vms").noneMatch(json::has));
  }

  private static Syntax syntax(TextFile file) {
    String head = HASH_COMMENT.matcher(file.head()).replaceAll("").stripLeading();
    if (head.startsWith("<")) {
      return Syntax.XML;
    }
    if (Stream.of("{", "[", "//", "/*").anyMatch(head::startsWith)) {
      return Syntax.JSON;
    }
    if (SNDLIB.matcher(head).find()) {
      return Syntax.SNDLIB;
    }
    if (Repetita.START.matcher(head).lookingAt()) {
      return Syntax.REPETITA;
    }
    if (GML.matcher(head).find()) {
      return Syntax.GML;
    }
    // Of a broken JSON file, its owner wants to hear what is wrong with the JSON.
    boolean meantAsJson =
        file.name().toLowerCase(Locale.ROOT).endsWith(".json")
            && (head.isEmpty() || head.contains(":") || !head.contains("\n"));
    return meantAsJson ? Syntax.JSON : Syntax.TABLE;
  }

  private static Topology readXml(TextFile file) {
    XmlElement root = Xml.parse(file);
    return switch (root.name()) {
      case "graphml" -> GraphMl.read(file, root);
      case "network" -> SndlibXml.read(file, root);
      case "domain" -> TotemXml.read(file, root);
      case "TrafficMatrixFile" ->
          throw file.problem(
              "is a traffic matrix, not a topology. Use it as a service's \"arrivals\": {\"trace\": PATH}.");
      default ->
          throw file.problem(
              "XML that starts with <" + root.name() + "> is not a topology. " + KNOWN);
    };
  }
}
