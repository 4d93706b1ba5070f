package weir.model.topology.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import weir.model.input.Remarks;
import weir.model.input.TextFile;
import weir.model.topology.Measures;
import weir.model.topology.NameIndex;
import weir.model.topology.Topology;

/** One network in every format: a triangle's two sides, with capacities 2.5 and 4. */
enum Samples {
  GRAPHML(
      """
      <?xml version="1.0"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="d0" for="node" attr.name="label"/>
        <key id="d0" for="edge" attr.name="capacity"><default>4</default></key>
        <graph edgedefault="undirected">
          <edge source="a" target="b"><data key="d0">1</data></edge>
          <node id="a"><data key="d0">Tromsø</data></node><node id="b"/><node id="c"/>
          <edge source="b" target="a"><data key="d0">1.5</data></edge>
          <edge source="b" target="c"/><edge source="c" target="c"/>
        </graph>
      </graphml>
      """),
  GML(
      """
      Creator "x" # a comment
      graph
      [
        node [ id "a" label "Troms&oslash; [&#x4e; &quot;1&quot;] #2" graphics [ x 1 y 2 ] ]
        node [ id "b" pos 3 pos 4 ] node [ id "c" ]
        edge [ source "a" target "b" capacity 2.5 ]
        edge [ source "c" target "b" capacity 4.0E0 ]
      ]
      """),
  SNDLIB_NATIVE(
      """
      ?SNDlib native format; type: network; version: 1.0
      NODES (
        a ( 1 2 ) # a comment
        b ( 3 4 )
        c
      )
      LINKS (
        L0 ( a b ) 2.50 0.00 0.00 0.00 ( 9 1 )
        L1 ( b c ) 0.00 0.00 0.00 0.00 ( 4 10 1 20 )
        L2 ( c b ) 0.00 0.00 0.00 0.00 ( 4 10 1 20 )
      )
      """),
  SNDLIB_XML(
      """
      <network><networkStructure>
        <nodes><node id="a"/><node id="b"/><node id="c"/></nodes>
        <links>
          <link><source>a</source><target>b</target>
            <preInstalledModule><capacity> 2.5 </capacity></preInstalledModule></link>
          <link><source>b</source><target>c</target>
            <additionalModules><addModule><capacity>4</capacity></addModule></additionalModules></link>
        </links></networkStructure>
        <demands><demand><source>a</source><target>c</target></demand></demands>
      </network>
      """),
  TOTEM(
      """
      <domain><topology>
        <nodes><node id="a"/><node id="b"/><node id="c"/></nodes>
        <links>
          <link><from node="a"/><to node="b"/><bw>2.5</bw></link>
          <link><from node="b"/><to node="a"/><bw>2.5</bw></link>
          <link><from node="b"/><to node="c"/><bw>4</bw></link>
        </links></topology>
        <igp><links><link id="x"/></links></igp>
      </domain>
      """),
  NODE_LINK(
      """
      {"nodes": [{"id": "a", "pos": [1, 2]}, {"id": "b"}, {"id": "c"}],
       "edges": [{"source": "a", "target": "b", "capacity": 2.5}, {"source": "b", "target": "c", "capacity": 4}]}
      """),
  NODE_LINK_BY_PLACE(
      """
      {"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}],
       "links": [{"source": 0, "target": 1, "bw": 2.5}, {"source": 1, "target": 2, "bw": "4"}]}
      """),
  CSV("source,target,capacity\na,b,2.5\nb,c,4\n"),
  CSV_AS_SAVED(
      "Our network\r\n\r\nNote; From ;TO;Capacity (Gbit/s)\r\nline 1;a;b;2,5\r\n;;;\r\n;b;c;4\r\n"),
  SPACES("# source target capacity\na b 2.5\nb  c 4\n");

  final String text;

  Samples(String text) {
    this.text = text;
  }

  static Topology read(String text) {
    return TopologyFiles.read(TextFile.of("net", text.getBytes(UTF_8)), new Remarks());
  }

  static List<String> warnings(String text) {
    Remarks remarks = new Remarks();
    TopologyFiles.read(TextFile.of("net", text.getBytes(UTF_8)), remarks);
    return remarks.warnings();
  }

  static List<Double> capacities(Topology topology) {
    Measures measures = new Measures(topology, NameIndex.of(topology.nodes(), topology.links()));
    return measures.usualLinkCapacity().stream()
        .flatMap(name -> Arrays.stream(measures.ofLinks(name, Double::sum)).boxed())
        .toList();
  }
}
