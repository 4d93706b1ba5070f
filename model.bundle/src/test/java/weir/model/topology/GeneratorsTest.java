package weir.model.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorsTest {
  private final Generators generators = new Generators("test");

  private static List<Long> degrees(Topology topology) {
    return IntStream.range(0, topology.nodes().size())
        .mapToObj(vm -> topology.links().leaving(vm).count())
        .toList();
  }

  @Test
  void regularNetworksHaveTheirDegrees() {
    assertThat(degrees(generators.mesh(4))).containsExactly(3L, 3L, 3L, 3L);
    assertThat(degrees(generators.ring(1))).containsExactly(0L);
    assertThat(degrees(generators.ring(2))).containsExactly(1L, 1L);
    assertThat(degrees(generators.ring(4))).containsExactly(2L, 2L, 2L, 2L);
    assertThat(degrees(generators.grid(2, 3))).containsExactly(2L, 3L, 2L, 2L, 3L, 2L);
  }

  @Test
  void aFatTreeOfFourPortsHasTwentySwitchesAndSixteenHosts() {
    Topology tree = generators.fatTree(4);
    assertThat(Collections.frequency(degrees(tree), 4L)).isEqualTo(20);
    assertThat(Collections.frequency(degrees(tree), 1L)).isEqualTo(16);
    assertThat(tree.links().components(36)).isEqualTo(1);
    assertThat(tree.links().leaving(3).mapToObj(tree::linkName))
        .containsExactly("core3->agg0-1", "core3->agg1-1", "core3->agg2-1", "core3->agg3-1");
  }

  @ParameterizedTest
  @CsvSource({"1, 4, 0", "2, 4, 2", "30, 1, 58", "30, 3, 90", "10, 50, 90"})
  void aRandomGraphIsConnectedAndHasItsDegree(int vms, double degree, int links) {
    for (long seed = 0; seed < 20; seed++) {
      Topology random = generators.random(vms, degree, seed);
      assertThat(random.links().count()).isEqualTo(links);
      assertThat(random.links().components(vms)).isEqualTo(1);
    }
  }

  @Test
  void aRandomGraphDependsOnItsSeedAlone() {
    assertThat(degrees(generators.random(30, 3, 1)))
        .isEqualTo(degrees(generators.random(30, 3, 1)))
        .isNotEqualTo(degrees(generators.random(30, 3, 2)));
  }
}
