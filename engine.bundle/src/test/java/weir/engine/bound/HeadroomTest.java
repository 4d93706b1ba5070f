package weir.engine.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static weir.engine.bound.Cases.pair;
import static weir.engine.bound.Cases.single;

import java.util.List;
import org.junit.jupiter.api.Test;
import weir.model.scenario.ScenarioModel;

class HeadroomTest {
  @Test
  void namesAProcessorAndALinkThatLimitTogether() throws Exception {
    Headroom headroom = Headroom.of(pair("vms.each.a.capacity=4", "links.capacity=2"));

    assertThat(headroom)
        .isEqualTo(
            new Headroom(
                2,
                2,
                new Bottleneck(
                    List.of("a"),
                    List.of("a->b"),
                    "the processing capacity of VM a, with the capacity of link a->b")));
  }

  @Test
  void countsWorkScaleAndInstances() throws Exception {
    String chain = "services.0.chain=[{'vnf':'f','work':2,'scale':5}]";

    assertExactly(single(chain, "vms.instances=3"), 300 / 6.0);
    // All that b processes comes back five times as large.
    assertExactly(pair(chain, "services.0.egress='a'"), (100 / 2.0 + 100 / 5.0) / 3);
  }

  @Test
  void isBelowOneUnderOverload() throws Exception {
    ScenarioModel scenario = Cases.paper("services.*.rate=35");

    assertExactly(scenario, 0.5);
    assertThat(Headroom.screen(scenario).isOverloaded()).isTrue();
    assertThat(Bound.of(scenario).value()).isEmpty();
    assertThat(Bound.of(scenario).distance()).isEmpty();
  }

  @Test
  void screeningTellsLoadsCloseToTheLimitApart() throws Exception {
    assertThat(Headroom.screen(Cases.paper("services.*.rate=17.4")).low()).isGreaterThan(1);
    assertThat(Headroom.screen(Cases.paper("services.*.rate=17.6")).isOverloaded()).isTrue();
  }

  @Test
  void isUnlimitedWithoutArrivals() throws Exception {
    assertThat(Headroom.of(pair("services.0.arrivals=0")).low()).isInfinite();
  }

  @Test
  void isZeroWhereTrafficCanNeverFinish() throws Exception {
    for (ScenarioModel scenario :
        List.of(
            single("services.0.chain=['f','g']"),
            pair("vms.allowed=[]"),
            pair("services.0.egress='b'", "links.capacity=0"),
            pair("events=[{'slot':100,'vm':'a','state':'down'}]"))) {
      assertExactly(scenario, 0);
      assertThat(Headroom.of(scenario).bottleneck().description())
          .isEqualTo("service s, which can never finish from VM a");
      assertThat(Bound.of(scenario).value()).isEmpty();
    }
  }

  @Test
  void aLastingOutageShowsAfterTheEvents() throws Exception {
    ScenarioModel scenario =
        pair("vms.capacity=2", "events=[{'slot':175,'vm':'b','state':'down'}]");

    assertExactly(scenario, (2 + 0.75 * 2) / 3);
    assertExactly(Headroom.afterEvents(scenario).orElseThrow(), 2 / 3.0);
    assertThat(Headroom.afterEvents(pair())).isEmpty();
  }

  private static void assertExactly(ScenarioModel scenario, double factor)
      throws InterruptedException {
    Headroom headroom = Headroom.of(scenario);
    assertThat(headroom.low()).isEqualTo(headroom.high());
    assertThat(headroom.high()).isCloseTo(factor, within(1e-8 * factor));
  }
}
