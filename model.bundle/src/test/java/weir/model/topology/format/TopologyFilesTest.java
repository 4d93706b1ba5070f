package weir.model.topology.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.api.BadInputException;
import weir.model.input.Limits;
import weir.model.input.Remarks;
import weir.model.input.TextFile;
import weir.model.scenario.Vm;
import weir.model.topology.Measures;
import weir.model.topology.NameIndex;
import weir.model.topology.Node;
import weir.model.topology.Topology;

class TopologyFilesTest {
  private static List<String> links(Topology topology) {
    return IntStream.range(0, topology.links().count()).mapToObj(topology::linkName).toList();
  }

  @ParameterizedTest
  @EnumSource
  void everyFormatIsRecognisedByContentInAnyEncoding(Samples sample) {
    for (Charset charset :
        List.of(UTF_8, StandardCharsets.UTF_16, Charset.forName("windows-1252"))) {
      TextFile file = TextFile.of("net", sample.text.getBytes(charset));
      assertThat(TopologyFiles.isTopology(file)).isTrue();
      Topology topology = TopologyFiles.read(file, new Remarks());
      assertThat(links(topology)).containsExactly("a->b", "b->a", "b->c", "c->b");
      assertThat(Samples.capacities(topology)).containsExactly(2.5, 2.5, 4.0, 4.0);
    }
  }

  @Test
  void labelsAndPositionsAreKept() {
    assertThat(Samples.read(Samples.GRAPHML.text).nodes())
        .extracting(Node::label)
        .containsExactly("Tromsø", "b", "c");
    List<Node> nodes = Samples.read(Samples.GML.text).nodes();
    assertThat(nodes.get(0).label()).isEqualTo("Tromsø [N \"1\"] #2");
    assertThat(nodes)
        .extracting(Node::position)
        .containsExactly(new Vm.Position(1, 2), new Vm.Position(3, 4), null);
  }

  @Test
  void eachDirectionKeepsTheCapacityOfItsOwnRecord() {
    assertThat(Samples.capacities(Samples.read("from,to,bw\na,b,1\nb,a,2\na,b,4")))
        .containsExactly(5.0, 2.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,2\n2,3",
        "1 2 {}\n2 3 {}",
        "# a comment\n1\t2\t0.5\n2\t3\t0.5",
        "sep=;\n1;2\n2;3",
        "u,v\n1,2\n2,3",
        "City 1,City 2,km\n1,2,5\n2,3,5",
        "start,end,from_node_id,to_node_id\n7,8,1,2\n7,8,2,3"
      })
  void aListOfEdgesNeedsNoHeaderWhereItIsClear(String text) {
    assertThat(links(Samples.read(text))).containsExactly("1->2", "2->1", "2->3", "3->2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          left,right~a,b~b,c                             | header source,target
          0,1~0.5,0.25~0.1,0.2                           | not an edge
          Dear reader,~this is a letter.                 | header source,target
          0,1,1~1,0,1~1,1,0                              | adjacency matrix
          3 2~0 1~1 2                                    | numbers of nodes and edges
          1 Oslo~2 Bergen~#~1 2                          | a node of a list
          source,target~a,b~c,                           | line 3
          source,target                                  | no nodes
          source;target;capacity~a;b;1.234               | 1.234
          source,target,capacity~a,b,-1                  | -1
          graph [ node [ id 1 ] node [ id 1 ] ]          | two nodes are called '1'
          graph [ node [ id 1 ] edge [ source 1 target 2 ] ] | add node '2'
          graph [ node [ label "x" ] ]                   | has no id
          graph [~node [ id 1 ]                          | line 2
          graph [ node [ id 1 ] ] graph [ ]              | 2 graphs
          <graphml><graph><node id="1"/><hyperedge/></graph></graphml> | hyperedge
          <graphml><graph><node id="1"/>                 | cut off
          <html/>                                        | GraphML, GML
          <TrafficMatrixFile/>                           | traffic matrix
          ?SNDlib~NODES (~a~)~LINKS (                    | LINKS
          {"nodes": [{"id": 1}], "adjacency": []}        | "links" or "edges"
          """)
  void whatIsUnclearIsRefused(String text, String part) {
    assertThatThrownBy(() -> Samples.capacities(Samples.read(text.replace('~', '\n'))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(part);
  }

  @Test
  void aWeightWithoutAHeaderMayHaveADecimalComma() {
    assertThat(Samples.read("0;1;1,5\n1;2\n").edges().get(0).attributes().text("weight"))
        .contains("1.5");
  }

  @ParameterizedTest
  @CsvSource({"Bergen, bergen", "1, 1.0"})
  void namesOfEdgeListsThatLookAlikeAreDoubted(String one, String other) {
    String list = "from,to\na,%s\n%s,b\n";
    assertThat(Samples.warnings(list.formatted(one, other)))
        .singleElement()
        .asString()
        .contains("'" + one + "' and '" + other + "'");
    assertThat(Samples.warnings(list.formatted(one, one))).isEmpty();
  }

  @Test
  void aWholeNumberWithAPointIsTheSameId() {
    String json = "{'nodes':[{'id':1.0},{'id':0.0}],'links':[{'source':0,'target':1.0}]}";
    assertThat(links(Samples.read(json.replace('\'', '"')))).containsExactly("1->0", "0->1");
  }

  @Test
  void aPlaceInADrawingIsNoPlaceOnEarth() {
    String gml =
        "graph [ node [ id 1 %s ] node [ id 2 graphics [ x 30 y 40 ] ] edge [ source 1 target 2 ] ]";
    Topology drawn = Samples.read(gml.formatted("graphics [ x 10 y 20 ]"));
    assertThat(new Measures(drawn, NameIndex.of(drawn.nodes(), drawn.links())).propagation(200)[0])
        .isNaN();
    assertThat(Samples.read(gml.formatted("Longitude 10 Latitude 20")).nodes())
        .extracting(Node::position)
        .containsExactly(new Vm.Position(10, 20), null);
  }

  @Test
  void aHugeListOfEdgesIsRefused() {
    assertThatThrownBy(() -> Samples.read("1 2\n".repeat(Limits.ELEMENTS / 2 + 1)))
        .hasMessageContaining("limit of 3,000,000 cells");
  }

  @Test
  void oneNameInSeveralSpellingsIsOneNode() {
    // In UTF-8, with the dots apart as macOS has them, and in windows-1252.
    String bytes = "from,to\nK\303\266ln,a\nKo\314\210ln,b\nK\366ln,c\n";
    TextFile file = TextFile.of("net", bytes.getBytes(StandardCharsets.ISO_8859_1));
    assertThat(TopologyFiles.read(file, new Remarks()).nodes())
        .extracting(Node::id)
        .containsExactly("Köln", "a", "b", "c");
    assertThat(file.encodingGuessed()).isTrue();
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> Samples.read("graph [ ".repeat(100_000)))
        .hasMessageContaining("levels of nesting");
  }

  @ParameterizedTest
  @EnumSource
  void damagedFilesGiveANetworkOrAClearRefusal(Samples sample) {
    Random random = new Random(sample.name().hashCode());
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      String text = damage(sample.text, random);
      try {
        Topology topology = Samples.read(text);
        assertThat(topology.links().components(topology.nodes().size())).as(text).isPositive();
        assertThat(Samples.capacities(topology)).as(text).noneMatch(capacity -> capacity < 0);
      } catch (BadInputException e) {
        assertThat(e.getMessage())
            .as(text)
            .containsAnyOf("net", "topology file")
            .doesNotContain("Exception");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 299);
  }

  private static String damage(String text, Random random) {
    String marks = "[](){}<>\"#&;,.-=/\\ \n\t09eé";
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !damaged.isEmpty(); edits--) {
      int at = random.nextInt(damaged.length());
      int end = Math.min(damaged.length(), at + 1 + random.nextInt(12));
      switch (random.nextInt(7)) {
        case 0 -> damaged.setLength(at);
        case 1, 2 -> damaged.delete(at, end);
        case 3 -> damaged.insert(random.nextInt(damaged.length()), damaged.substring(at, end));
        default -> damaged.setCharAt(at, marks.charAt(random.nextInt(marks.length())));
      }
    }
    return damaged.toString();
  }

  @ParameterizedTest
  @CsvSource({"undirected, directed, 1, 2", "directed, undirected, 3, 3"})
  void aNestedGraphHasItsOwnEdgeDefault(String outer, String inner, double forth, double back) {
    String graphMl =
        """
        <graphml><key id="bw" for="edge"/><graph edgedefault="%s"><node id="site">
          <graph edgedefault="%s"><node id="a"/><node id="b"/>
            <edge source="a" target="b"><data key="bw">1</data></edge>
            <edge source="b" target="a"><data key="bw">2</data></edge>
        </graph></node></graph></graphml>
        """;
    assertThat(Samples.capacities(Samples.read(graphMl.formatted(outer, inner))))
        .containsExactly(forth, back);
  }
}
