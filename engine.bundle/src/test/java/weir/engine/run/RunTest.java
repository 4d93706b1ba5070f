package weir.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.api.BadInputException;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.timeline.Timeline;
import weir.model.value.Constant;
import weir.sim.HistoryEntry;
import weir.sim.HistoryEntry.Kind;

class RunTest {
  private static final PolicySpec ROTA = PolicySpec.parse("rota");
  private static final PolicySpec TWIN = PolicySpec.parse("twin");

  private final Rota first = new Rota();
  private final PolicyCatalog catalog =
      new PolicyCatalog().add(first).add(new Rota(), Map.of("weir.policy.name", "twin"));

  private Runner start(long slots, RunSettings options) {
    return Runner.start(catalog, Pair.of(slots), ROTA, options);
  }

  private double undisturbedCost(long slots) throws InterruptedException {
    try (Runner run = start(slots, RunSettings.DEFAULTS)) {
      return run.complete().status().totalCost();
    }
  }

  @Test
  void meansAreThoseOfTheSlotsAfterTheWarmup() throws InterruptedException {
    double[][] series = new double[3][5001];
    SlotListener listener =
        (slot, cost, backlog, arrived, completed) -> {
          series[0][(int) slot] = cost;
          series[1][(int) slot] = backlog;
          series[2][(int) slot] = completed;
        };
    try (Runner run = start(5001, RunSettings.DEFAULTS.withListener(listener))) {
      RunRecord result = run.complete();
      double[] means =
          Arrays.stream(series)
              .mapToDouble(all -> Arrays.stream(all, 2500, 5001).sum() / 2501)
              .toArray();
      assertThat(result.warmup()).isEqualTo(2500);
      assertThat(new double[] {result.cost(), result.backlog(), result.throughput()})
          .containsExactly(means, within(1e-9));
      assertThat(result.delay().getAsDouble()).isCloseTo(means[1] / means[2], within(1e-9));
      assertThat(result.curve()).hasSizeBetween(256, 512);
      assertThat(result.curve().stream().mapToDouble(p -> p.cost() * (double) p.slots()).sum())
          .isCloseTo(result.status().totalCost(), within(1e-6));
      assertThat(result.verdict().settled()).isTrue();
    }
  }

  @Test
  void onlyTheSamePolicyTakesOverWhatWasLearned() throws InterruptedException {
    List<Double> costs = new ArrayList<>();
    for (String swap : List.of("10=rota:gain=1", "10=twin")) {
      try (Runner run =
          start(50, RunSettings.DEFAULTS.withSwaps(List.of(ScheduledSwap.parse(swap))))) {
        costs.add(run.complete().status().totalCost());
      }
    }
    try (Runner run = start(50, RunSettings.DEFAULTS)) {
      run.advance(10);
      run.swap(ROTA, true);
      costs.add(run.complete().status().totalCost());
    }
    assertThat(costs.get(0)).isEqualTo(undisturbedCost(50));
    assertThat(costs.get(1)).isEqualTo(costs.get(2)).isNotEqualTo(costs.get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "50=twin,never happen",
    "5=twin 5=rota,Two swaps",
    "5=twni,Did you mean 'twin'",
    "-1=twin,SLOT=POLICY"
  })
  void refusesBadSwapsBeforeTheFirstSlot(String swaps, String message) {
    assertThatThrownBy(
            () ->
                start(
                    50,
                    RunSettings.DEFAULTS.withSwaps(
                        Stream.of(swaps.split(" ")).map(ScheduledSwap::parse).toList())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void updatesUnderARunningThreadLoseNoSlotAndNothingLearned() throws Exception {
    long slots;
    double cost;
    try (Runner run =
        start(Long.MAX_VALUE / 2, RunSettings.DEFAULTS.withTimeLimit(Duration.ofSeconds(60)))) {
      FutureTask<RunRecord> playing = new FutureTask<>(run::complete);
      Thread player = new Thread(playing);
      player.start();
      Rota current = first;
      for (int update = 0; update < 20; update++) {
        Rota next = new Rota();
        if (update % 2 == 0) {
          catalog.add(next).withdraw(current);
        } else {
          catalog.withdraw(current);
          catalog.add(next);
        }
        current = next;
        long before = run.slot();
        while (run.slot() == before && !playing.isDone()) {
          Thread.sleep(1);
        }
      }
      player.interrupt();
      assertThatThrownBy(playing::get).hasCauseInstanceOf(InterruptedException.class);
      assertThat(run.history())
          .filteredOn(entry -> entry.kind() == Kind.UPDATE)
          .hasSize(20)
          .noneMatch(HistoryEntry::fresh);
      slots = run.slot();
      cost = run.status().totalCost();
    }
    assertThat(cost).isEqualTo(undisturbedCost(slots));
  }

  @Test
  void aPausedRunLetsGoOfAWithdrawnProvider() throws InterruptedException {
    catalog.withdraw(first);
    Rota provider = new Rota();
    WeakReference<Rota> reference = new WeakReference<>(provider);
    catalog.add(provider);
    try (Runner run = start(50, RunSettings.DEFAULTS)) {
      run.advance(5);
      catalog.withdraw(provider);
      provider = null;
      for (int tries = 0; tries < 50 && reference.get() != provider; tries++) {
        System.gc();
        Thread.sleep(10);
      }
      assertThat(reference.get()).isNull();
    }
  }

  @Test
  void aPinnedRunFailsRatherThanMixVersions() throws InterruptedException {
    try (Runner run = start(50, RunSettings.DEFAULTS.withPinned(catalog.policies()))) {
      run.advance(5);
      catalog.add(new Rota()).withdraw(first);
      assertThatThrownBy(run::complete).hasMessageContainingAll("slot 5", "one version");
    }
  }

  @Test
  void aResumedRunGoesOnBitForBit() throws InterruptedException {
    RunSettings options =
        RunSettings.DEFAULTS.withDelays(true).withSwaps(List.of(new ScheduledSwap(2500, TWIN)));
    try (Runner run = start(3000, options)) {
      run.advance(2101);
      try (Runner copy = Runner.resume(catalog, Timeline.of(Pair.of(3000)), run.state(), null)) {
        assertThat(copy.complete())
            .usingRecursiveComparison()
            .ignoringFields("slotsPerSecond")
            .isEqualTo(run.complete());
      }
    }
  }

  @Test
  void figuresThatOverflowAreRefused() {
    try (Runner run =
        Runner.start(catalog, Pair.of(50, new Constant(1e308)), ROTA, RunSettings.DEFAULTS)) {
      assertThatThrownBy(run::complete).hasMessageContaining("too large");
      assertThatThrownBy(run::result).hasMessageContaining("too large");
    }
  }
}
