package weir.model.topology.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import weir.format.DataFile;
import weir.format.TopologyFormat;
import weir.model.extension.Extensions;
import weir.model.input.Json;
import weir.model.input.JsonAt;
import weir.model.input.Remarks;
import weir.model.input.SourceFile;
import weir.model.input.TextFile;
import weir.model.plugin.Provider;
import weir.model.plugin.ScenarioPlugins;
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

  private static final List<Provider<TopologyFormat>> BUILT_IN =
      List.of(
          format("GraphML", Syntax.XML, "graphml", GraphMl::read),
          format("SNDlib XML", Syntax.XML, "network", SndlibXml::read),
          format("TOTEM XML", Syntax.XML, "domain", TotemXml::read),
          format("other XML", Syntax.XML, "", TopologyFiles::refuseXml),
          format("node-link JSON", Syntax.JSON, "", NodeLinkJson::read),
          format("GML", Syntax.GML, "", Gml::read),
          format("SNDlib native", Syntax.SNDLIB, "", SndlibNative::read),
          format("REPETITA graph", Syntax.REPETITA, "", Repetita::read),
          format("edge list", Syntax.TABLE, "", EdgeList::read));

  /** Weir's own readers use its parsers, which need more of the file than the interface shows. */
  private record BuiltIn(Syntax kind, String root, BiConsumer<SourceFile, TopologyBuilder> reader)
      implements TopologyFormat {
    @Override
    public boolean recognizes(DataFile data) {
      SourceFile file = (SourceFile) data;
      return syntax(file.textFile()) == kind && (root.isEmpty() || file.xml().name().equals(root));
    }

    @Override
    public void read(DataFile file, Graph graph) {
      reader.accept((SourceFile) file, (TopologyBuilder) graph);
    }
  }

  private TopologyFiles() {}

  private static Provider<TopologyFormat> format(
      String name, Syntax kind, String root, BiConsumer<SourceFile, TopologyBuilder> reader) {
    return Provider.builtIn(name, new BuiltIn(kind, root, reader));
  }

  /** Reads a file in a built-in format. */
  public static Topology read(TextFile file, Remarks remarks) {
    return read(
        new SourceFile(file), Optional.empty(), new ScenarioPlugins(new Extensions()), remarks);
  }

  /** Reads in the format that the scenario names, or else in one that recognises the file. */
  public static Topology read(
      SourceFile source, Optional<JsonAt> named, ScenarioPlugins plugins, Remarks remarks) {
    return plugins.read(
        plugins.all(TopologyFormat.class, BUILT_IN),
        named,
        source,
        TopologyFormat::recognizes,
        (format, service, file) -> {
          TopologyBuilder graph = new TopologyBuilder(file.path().toString());
          service.read(file, graph);
          Topology topology = graph.build(format.name());
          if (file.encodingGuessed()) {
            remarks.warn(
                "It is not UTF-8, and was read as windows-1252. If its names look wrong, save it as UTF-8.");
          }
          remarks.addAll(file.remarks());
          return topology;
        },
        topology -> true);
  }

  /** Whether a plug-in recognises a file as a topology. */
  public static boolean isClaimed(Path file, ScenarioPlugins plugins) {
    List<Provider<TopologyFormat>> all = plugins.all(TopologyFormat.class, BUILT_IN);
    return !plugins.claims(all, new SourceFile(file, null), TopologyFormat::recognizes).isEmpty();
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

  private static void refuseXml(SourceFile file, TopologyBuilder unused) {
    String root = file.xml().name();
    throw file.problem(
        root.equals("TrafficMatrixFile")
            ? "is a traffic matrix, not a topology. Use it as a service's \"arrivals\": {\"trace\": PATH}."
            : "XML that starts with <" + root + "> is not a topology. " + KNOWN);
  }
}
