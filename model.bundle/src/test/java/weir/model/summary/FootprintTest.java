package weir.model.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.api.BadInputException;
import weir.model.document.ScenarioDocument;
import weir.model.input.Heap;
import weir.model.scenario.ScenarioModel;

class FootprintTest {
  private static final long MEGABYTE = 1 << 20;

  @Test
  void countsInstancesLinksAndQueues() {
    ScenarioModel scenario =
        ScenarioDocument.open("paper")
            .with("topology.mesh=3")
            .with("vms.instances=2")
            .with("links.latency=4")
            .with("services.0.egress=0")
            .load()
            .scenario();
    Footprint size = Footprint.of(scenario);
    assertThat(size).isEqualTo(new Footprint(3, 6, 6, 3 * 2 + 6 * 4, 24, 7, 2));
    assertThat(size.queues()).isEqualTo(6 * (7 + 5));
  }

  @ParameterizedTest
  @CsvSource({"10000, 256", "100000, 1024"})
  void largeGridsPassInModestHeaps(long vms, long heap) {
    Footprint grid = Footprint.of(vms, 4 * vms).with(6, 2);
    long room = heap * MEGABYTE * 9 / 10;
    assertThat(grid.run(true)).isLessThan(room);
    assertThat(grid.run(false) + grid.bound()).isLessThan(room);
  }

  @Test
  void whatDoesNotFitIsRefusedWithTheLimitAndTheCure() {
    assertThatThrownBy(() -> Footprint.of(1L << 40, 0).requireRun(true, () -> "net.gml"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("net.gml", "measures delays", "over the limit of", "-Xmx");
    assertThatThrownBy(() -> Heap.reading("net.gml", () -> new long[Integer.MAX_VALUE]))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("net.gml", "the limit of", "-Xmx");
  }
}
