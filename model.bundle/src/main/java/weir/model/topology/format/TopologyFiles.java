package weir.model.topology.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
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
          format(
              "GraphML",
              xml("graphml"),
              (file, graph) -> GraphMl.read(file.textFile(), file.xml(), graph)),
          format(
              "SNDlib XML",
              xml("network"),
              (file, graph) -> SndlibXml.read(file.textFile(), file.xml(), graph)),
          format(
              "TOTEM XML",
              xml("domain"),
              (file, graph) -> TotemXml.read(file.textFile(), file.xml(), graph)),
          format(
              "node-link JSON",
              in(Syntax.JSON),
              (file, graph) ->
                  NodeLinkJson.read(
                      JsonAt.root(file.textFile().name(), Json.parseData(file.textFile())), graph)),
          format("GML", in(Syntax.GML), (file, graph) -> Gml.read(file.textFile(), graph)),
          format(
              "SNDlib native",
              in(Syntax.SNDLIB),
              (file, graph) -> SndlibNative.read(file.textFile(), file.remarks(), graph)),
          format(
              "REPETITA graph",
              in(Syntax.REPETITA),
              (file, graph) -> Repetita.read(file.textFile(), file.remarks(), graph)),
          format("edge list", file -> true, TopologyFiles::edgeList));

  /** Weir's own readers use its parsers, which need more of the file than the interface shows. */
  private record BuiltIn(Predicate<SourceFile> mark, BiConsumer<SourceFile, TopologyBuilder> reader)
      implements TopologyFormat {
    @Override
    public boolean recognizes(DataFile file) {
      return mark.test((SourceFile) file);
    }

    @Override
    public void read(DataFile file, Graph graph) {
      reader.accept((SourceFile) file, (TopologyBuilder) graph);
    }
  }

  private TopologyFiles() {}

  private static Provider<TopologyFormat> format(
      String name, Predicate<SourceFile> mark, BiConsumer<SourceFile, TopologyBuilder> reader) {
    return Provider.builtIn(name, new BuiltIn(mark, reader));
  }

  private static Predicate<SourceFile> in(Syntax syntax) {
    return file -> syntax(file.textFile()) == syntax;
  }

  private static Predicate<SourceFile> xml(String root) {
    return in(Syntax.XML).and(file -> file.xml().name().equals(root));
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
        plugins.all(TopologyFormat.class, BUILT_IN, List.of()),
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
    return !plugins
        .claims(
            plugins.all(TopologyFormat.class, BUILT_IN, List.of()),
            new SourceFile(file, null),
            TopologyFormat::recognizes)
        .isEmpty();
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

  private static void edgeList(SourceFile source, TopologyBuilder graph) {
    TextFile file = source.textFile();
    if (syntax(file) == Syntax.XML) {
      String root = source.xml().name();
      throw file.problem(
          root.equals("TrafficMatrixFile")
              ? "is a traffic matrix, not a topology. Use it as a service's \"arrivals\": {\"trace\": PATH}."
              : "XML that starts with <" + root + "> is not a topology. " + KNOWN);
    }
    EdgeList.read(file, graph, source.remarks());
  }
}
