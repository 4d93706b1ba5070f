package weir.engine.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.model.document.ScenarioDocument;
import weir.model.scenario.ScenarioModel;
import weir.testing.NeedsSharedData;
import weir.testing.SharedData;

class ReferenceFiguresTest {
  /** The figures come from an independent implementation, to two decimals. */
  @ParameterizedTest
  @CsvSource({"7, 1, 7, 106.89", "7, 1, 14, 497.65", "12, 1, 7, 59.78", "4, 3, 7, 57.46"})
  void matchesOnTheMesh(int vms, int instances, int rate, double expected) throws Exception {
    Bound bound =
        Bound.of(
            Cases.paper(
                "topology.mesh=" + vms, "vms.instances=" + instances, "services.*.rate=" + rate));

    assertThat(bound.value().orElseThrow()).isCloseTo(expected, within(0.005));
    assertThat(bound.feasibleCost().orElseThrow()).isCloseTo(expected, within(0.005));
  }

  @Test
  void thePapersMeshCarriesTwoAndAHalfTimesItsLoad() throws Exception {
    Headroom headroom = Headroom.of(Cases.paper());

    assertThat(headroom.low()).isEqualTo(2.5);
    assertThat(headroom.high()).isEqualTo(2.5);
    assertThat(headroom.bottleneck().description())
        .isEqualTo("the processing capacity of all 7 VMs");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e9})
  void theUnitOfPricesDoesNotMatter(double unit) throws Exception {
    String price = "price={'uniform':[%s,%s]}".formatted(0.1 * unit, unit);

    Bound bound = Bound.of(Cases.paper("vms." + price, "links." + price));

    assertThat(bound.value().orElseThrow() / unit).isCloseTo(106.89, within(0.005));
  }

  @Test
  @NeedsSharedData
  void convergesOnCogentco() throws Exception {
    String file = SharedData.path("topologies/zoo/Cogentco.graphml").toString();
    ScenarioModel scenario = Cases.load(ScenarioDocument.open(file));

    Bound bound = Bound.of(scenario);

    // Processing alone, spread evenly at the mean of 1 / price, costs this much.
    double processing = 42.0 * 42 / 197 / (Math.log(10) / 0.9);
    assertThat(bound.value().orElseThrow()).isGreaterThan(processing);
    assertThat(bound.distance().orElseThrow()).isLessThan(1e-3);
  }
}
