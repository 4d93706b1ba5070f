package weir.model.topology.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.model.topology.Node;
import weir.model.topology.Topology;

/** Lists of edges as other programs write them. A tilde stands for the end of a line. */
class EdgeListTest {
  private static final String REPETITA =
      "NODES 3~label x y~Oslo 10 60~Rome 12 42~Lone 0 0~~EDGES 2~label src dest weight bw delay~e0 0 1 1 5 700~e1 1 0 1 6 700~";

  private static String text(String lines) {
    return lines.replace('~', '\n');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          A,+N1 B,+N2 4~B,+N2 C,+N3 2.5           ! A,+N1/B,+N2/C,+N3
          A,+N1 B,+N2~B,+N2 A,+N1~B,+N2 C,+N3     ! A,+N1/B,+N2/C,+N3
          A,+N1 Tokyo 4~Tokyo Kyoto 1             ! A,+N1/Tokyo/Kyoto
          Host 1,Host 2~Host 1,Host 3             ! Host 1/Host 2/Host 3
          a, b, 3~b, c, 4                         ! a/b/c
          Boston Salem 1~"New York" Boston 3      ! Boston/Salem/New York
          source target~A,+N1 B,+N2               ! A,+N1/B,+N2
          # edges from one to another~1 2~2 3     ! 1/2/3
          """)
  void namesMayHoldCommasOrSpaces(String lines, String names) {
    assertThat(Samples.read(text(lines)).nodes())
        .extracting(Node::id)
        .containsExactly(names.split("/", -1));
    assertThat(Samples.warnings(text(lines))).isEmpty();
  }

  @Test
  void aFirstEdgeThatLooksLikeAHeaderIsKept() {
    assertThat(Samples.read(text("site 1,site 2~site 2,site 3~site 3,site 1")).edgeRecords())
        .isEqualTo(3);
    assertThat(Samples.read(text("site 1,site 2~a,b~b,c")).edgeRecords()).isEqualTo(2);
  }

  @Test
  void namesThatWereCutInTwoAreDoubtedUntilTheyAreQuoted() {
    assertThat(Samples.warnings(text("source,target,c3~(0, 0) (1, 0)~(0, 0) (0, 1)")).toString())
        .contains("Put each name in double quotes");
    String quoted = text("\"(0, 0)\",\"(1, 0)\",{}~\"(0, 0)\",\"(0, 1)\",{}");
    assertThat(Samples.read(quoted).nodes()).hasSize(3);
    assertThat(Samples.warnings(quoted)).isEmpty();
  }

  @Test
  void aForeignCommentIsRefusedUntilItStartsWithAHash() {
    String list = text("%%MatrixMarket matrix coordinate pattern~2 1~3 2~4 3");
    assertThatThrownBy(() -> Samples.read(list)).hasMessageContaining("other line with #");
    assertThat(Samples.read("#" + list).edgeRecords()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 1 {'capacity': 5}~1 2 {'capacity': 2.5, 'delay': 1}",
        "source,target~0 1 {'delay': 2, 'capacity': 5}~1 2 {'capacity': 2.5}",
        "From; To~0 1 {'capacity': 5}~1 2 {'capacity': 2.5}",
        "0,1,{'capacity': np.int64(5), 'via': [1, 2]}~1,2,{'capacity': np.float64(2.5)}",
        "0\t1\t{'capacity': 5, 'old': {'capacity': 9}}~1\t2\t{'by': 'a, b', 'capacity': '2.5'}",
        "{\"nodes\": [{\"id\": 0}, {\"id\": 1}, {\"id\": 2}], \"edges\": [{\"from\": 0, \"to\": 1, \"bw\": 5}, {\"src\": 1, \"dst\": 2, \"bw\": 2.5}]}"
      })
  void attributesAndEndsAreFound(String lines) {
    assertThat(Samples.capacities(Samples.read(text(lines)))).containsExactly(5.0, 5.0, 2.5, 2.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1|2|-1~2|3|0", "1 2~2 3", "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] ]"})
  void aLongCommentHidesNothing(String lines) {
    String comment = "# source:topology|BGP|made, up; here\n".repeat(500);
    assertThat(Samples.read(comment + text(lines)).nodes())
        .extracting(Node::id)
        .containsExactly("1", "2", "3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1|2|-1|bgp~2|3|0|mlp",
        "1 2 5 7 9~2 3 5 7 9",
        "1\t2\t5\t7~2\t3\t5\t7",
        "1;2;5;7~2;3;5;7"
      })
  void theHeaderThatIsAdvisedFitsTheRows(String lines) {
    String refusal = String.valueOf(catchThrowable(() -> Samples.read(text(lines))).getMessage());
    String header = refusal.replaceFirst(".*write the header (.*) above the first edge.*", "$1");
    for (String typed : new String[] {header, header.replace('\t', ' ')}) {
      assertThat(Samples.read(text(typed + "~" + lines)).nodes())
          .extracting(Node::id)
          .containsExactly("1", "2", "3");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          id,x~a,1~b,2~c,3~source,target~a,b                ! Skipped 4 lines above the header in line 5
          a~b~source,target~a,b                             ! Skipped 2 lines
          source,target,km~a,b,1~node,x,y~c,1,2             ! Line 3, 'node,x,y', looks like the header
          source,target~a,b~source,target~b,c               ! Line 3
          New York,Boston,fibre~Boston,San Jose,radio       ! is no weight
          time,source,target,bw~0,a,b,5~1,a,b,5             ! 'time' seems to hold times
          NODES (~a~b~)~LINKS (~)~L1 ( a b ) 0 0 0 0 ( )    ! Skipped 1 line outside all sections
          """)
  void whatIsLeftOverIsAWarning(String lines, String warning) {
    assertThat(Samples.warnings(text(lines))).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @EnumSource
  void aSoundFileLeavesNothingOver(Samples sample) {
    assertThat(Samples.warnings(sample.text)).isEmpty();
  }

  @Test
  void repetitaKeepsANodeWithoutEdges() {
    Topology topology = Samples.read(text(REPETITA));
    assertThat(topology.nodes()).extracting(Node::label).containsExactly("Oslo", "Rome", "Lone");
    assertThat(Samples.capacities(topology)).containsExactly(5.0, 6.0);
    assertThatThrownBy(() -> Samples.read(text(REPETITA.replace("e1 1 0 1 6 700~", ""))))
        .hasMessageContaining("announces 3 nodes and 2 edges, but has 3 and 1");
    assertThatThrownBy(() -> Samples.read(text(REPETITA.replace("e1 1 0", "e1 1 9"))))
        .hasMessageContaining("but has 4 and 2");
  }
}
