package weir.engine.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;
import weir.model.scenario.ScenarioModel;

class EffortTest {
  private final ScenarioModel grid =
      Cases.paper("topology={'grid':[5,5]}", "services.*.ingress=['0']", "services.0.egress='24'");

  @Test
  void fewStepsGiveAValidBoundAndAnHonestDistance() throws Exception {
    Bound full = Bound.of(grid);
    Bound rough = Bound.within(grid, 2e5, share -> {});

    assertThat(full.distance().orElseThrow()).isLessThan(1e-3);
    assertThat(rough.distance().orElseThrow()).isGreaterThan(full.distance().orElseThrow());
    assertThat(rough.value().orElseThrow()).isPositive().isLessThan(full.value().orElseThrow());
    assertThat(rough.feasibleCost().orElseThrow()).isGreaterThan(full.value().orElseThrow());
  }

  @Test
  void progressRisesAndDoesNotChangeTheResult() throws Exception {
    List<Double> shares = new ArrayList<>();

    Bound bound = Bound.within(grid, 1e6, shares::add);

    assertThat(shares).isNotEmpty().isSorted().allMatch(share -> share >= 0 && share <= 1);
    assertThat(bound.value()).isEqualTo(Bound.within(grid, 1e6, share -> {}).value());
  }

  @Test
  void convergesWhereTheLoadOnlyJustFits() throws Exception {
    ScenarioModel ring =
        Cases.paper("topology.ring=7", "vms.capacity=6", "services.*.ingress=['0']");

    assertThat(Headroom.of(ring).high()).isEqualTo(1);
    assertThat(Bound.of(ring).distance().orElseThrow()).isLessThan(1e-4);
  }

  @Test
  void anInterruptEndsTheSearch() {
    DoubleConsumer interrupter = share -> Thread.currentThread().interrupt();

    assertThatThrownBy(() -> Bound.of(grid, interrupter)).isInstanceOf(InterruptedException.class);
    assertThatThrownBy(() -> Headroom.of(Cases.paper(), interrupter))
        .isInstanceOf(InterruptedException.class);
  }

  @Test
  void aCycleIsSummedOnceHoweverLongTheRun() throws Exception {
    ScenarioModel scenario =
        Cases.single("vms.price={'daily':1,'swing':0.6,'period':50}", "slots=1000000000");

    assertThat(Bound.of(scenario).value().orElseThrow()).isCloseTo(9 * 0.8, within(1e-6));
  }

  @Test
  void tooManyPricesAreRoundedDownAndSaidToBe() throws Exception {
    Bound bound =
        Bound.of(
            Cases.single(
                "vms.price={'daily':1,'swing':0.6,'period':300000}", "warmup=0", "slots=300000"));

    assertThat(bound.value().orElseThrow()).isBetween(9 * 0.8 * (1 - 2.5e-4), 9 * 0.8);
    assertThat(bound.feasibleCost().orElseThrow()).isGreaterThan(9 * 0.8);
    assertThat(bound.relaxations()).anyMatch(words -> words.contains("rounded down"));
  }
}
