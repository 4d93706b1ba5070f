package weir.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weir.api.BadInputException;
import weir.api.Decision;
import weir.api.Figures;
import weir.api.Network;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Slot;
import weir.api.VmTask;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.timeline.Timeline;
import weir.model.document.ScenarioDocument;
import weir.model.scenario.ScenarioModel;
import weir.sim.HistoryEntry;
import weir.sim.Observation;
import weir.sim.SlotOutcome;

class SteppingTest {
  private static final PolicySpec ROTA = PolicySpec.parse("rota");
  private static final Policy IDLE = (slot, decision) -> {};

  private final PolicyCatalog catalog = new PolicyCatalog();

  private Runner start(Policy mischief) {
    return Runner.start(catalog.add(new Rota(mischief)), Pair.of(50), ROTA, RunSettings.DEFAULTS);
  }

  private Runner resume(Runner run) {
    return Runner.resume(catalog, Timeline.of(Pair.of(50)), run.state(), null);
  }

  @Test
  void singleStepsShareOneThreadWhichEndsWithTheRun() throws InterruptedException {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    try (Runner run = start((slot, decision) -> threads.add(Thread.currentThread()))) {
      for (int slot = 0; slot < 50; slot++) {
        run.advance(1);
      }
    }
    assertThat(threads).hasSize(1).doesNotContain(Thread.currentThread());
    threads.iterator().next().join();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theThreadsOfAWithdrawnPolicyEndWithTheirThreadLocals(int threads)
      throws InterruptedException {
    Set<Thread> left = ConcurrentHashMap.newKeySet();
    VmTask littering = (lane, from, to) -> left.add(Thread.currentThread());
    PolicyProvider provider = setup -> (slot, decision) -> slot.forAllVms(littering);
    catalog.add(provider, Map.of("weir.policy.name", "rota"));
    ScenarioModel grid =
        ScenarioDocument.open("paper")
            .with("topology.grid=[20,20]")
            .with("slots=1000000000")
            .load()
            .scenario();
    try (Runner run =
        Runner.start(catalog, grid, ROTA, RunSettings.DEFAULTS.withThreads(threads))) {
      while (left.size() < threads) {
        run.advance(10);
      }
      catalog.withdraw(provider);
      for (Thread used : left) {
        used.join(60_000);
        assertThat(used.isAlive()).isFalse();
      }
    }
  }

  @Test
  void aCallerGetsTheFiguresOfThePolicyThatItImitatesOnItsOwnThread() throws InterruptedException {
    Thread caller = Thread.currentThread();
    try (Runner expected = start(IDLE);
        Runner run = Runner.start(catalog, Pair.of(50), null, RunSettings.DEFAULTS)) {
      Policy own = catalog.create(ROTA, run.observe().network(), 1);
      double cost = 0;
      for (int number = 0; number < 50; number++) {
        assertThat(run.observe().lastCost()).isEqualTo(cost);
        SlotOutcome outcome =
            run.decide(
                (slot, decision) -> {
                  assertThat(Thread.currentThread()).isSameAs(caller);
                  own.decide(slot, decision);
                });
        assertThat(outcome.slot()).isEqualTo(number);
        assertThat(outcome.completed()).isEqualTo(run.observe().lastCompleted());
        cost = outcome.cost();
      }
      assertThat(run.result().means()).isEqualTo(expected.complete().means());
      assertThat(run.result().measuredPolicies()).containsExactly("caller");
      assertThat(run.result().versions()).isEmpty();
      assertThatThrownBy(() -> run.decide(own)).hasMessageContaining("all its 50 slots");
    }
  }

  @Test
  void aDecisionThatFailsLeavesTheRunAsItWas() throws InterruptedException {
    try (Runner run = start(IDLE);
        Runner expected = resume(run)) {
      run.advance(10);
      assertThatThrownBy(
              () ->
                  run.decide(
                      (slot, decision) -> {
                        decision.send(0, 0, 1);
                        decision.process(0, 0, 11);
                      }))
          .isInstanceOfSatisfying(
              BadInputException.class, it -> assertThat(it.path()).isEqualTo("decision"))
          .hasMessageContainingAll("slot 10", "capacity");
      assertThatThrownBy(() -> run.decide((slot, decision) -> run.observe()))
          .isInstanceOf(IllegalStateException.class);
      assertThatThrownBy(() -> run.decide((slot, decision) -> run.close()))
          .isInstanceOf(IllegalStateException.class);
      assertThat(run.complete().status().totalCost())
          .isEqualTo(expected.complete().status().totalCost());
      assertThat(run.history()).hasSize(1);
    }
  }

  @Test
  void aCallerTakesOverAndHandsBackAlsoInACopyAndThroughAnUpdate() throws InterruptedException {
    Rota first = new Rota();
    try (Runner run = Runner.start(catalog.add(first), Pair.of(50), ROTA, RunSettings.DEFAULTS)) {
      run.advance(30);
      run.decide(IDLE);
      try (Runner copy = resume(run)) {
        assertThat(copy.status().policy()).isEqualTo("caller");
        copy.decide(IDLE);
        RunRecord expected = copy.complete();
        assertThat(expected.history())
            .extracting(HistoryEntry::slot, HistoryEntry::subject, HistoryEntry::byCaller)
            .containsExactly(
                tuple(0L, "rota", false), tuple(30L, "caller", true), tuple(32L, "rota", false));
        assertThat(expected.measuredPolicies()).containsExactly("rota", "caller", "rota");
        catalog.add(new Rota()).withdraw(first);
        run.decide(IDLE);
        assertThat(run.complete().status().totalCost()).isEqualTo(expected.status().totalCost());
        assertThat(run.state().policy().memory().get("age")).containsExactly(48);
      }
    }
  }

  @Test
  void aRunWithoutAPolicyAdvancesOnlyOnceItHasOne() throws InterruptedException {
    try (Runner run =
        Runner.start(catalog.add(new Rota()), Pair.of(50), null, RunSettings.DEFAULTS)) {
      run.decide(IDLE);
      try (Runner copy = resume(run)) {
        assertThatThrownBy(copy::complete)
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining("no policy");
        copy.swap(ROTA);
        assertThat(copy.complete().policy()).isEqualTo("rota");
      }
    }
  }

  @Test
  void theLastSlotsFiguresSurviveACopyAndAChange() throws InterruptedException {
    try (Runner run = start(IDLE)) {
      run.advance(9);
      SlotOutcome last = run.decide((slot, decision) -> decision.process(0, 0, 1));
      assertThat(last.cost()).isPositive();
      run.follow(Timeline.of(Pair.of(50)), List.of());
      try (Runner copy = resume(run)) {
        assertThat(List.of(run.observe(), copy.observe()))
            .extracting(Slot::lastCost, Slot::lastCompleted)
            .containsOnly(tuple(last.cost(), last.completed()));
      }
    }
  }

  @Test
  void fieldsAreCopiedOneAfterAnother() throws InterruptedException {
    ScenarioModel scenario =
        ScenarioDocument.open("paper")
            .with("vms.instances=2")
            .with("links.latency=2")
            .with("services.1.deadline=9")
            .load()
            .scenario();
    try (Runner run = Runner.start(catalog, scenario, null, RunSettings.DEFAULTS)) {
      run.decide(IDLE);
      run.decide((slot, decision) -> decision.send(0, 0, 0.01));
      Observation seen = run.observe();
      Network network = seen.network();
      assertThat(List.of(network.deadline(0), network.deadline(1)))
          .containsExactly(Network.NONE, 9);
      List<IntToDoubleFunction> getters =
          List.of(
              seen::backlog,
              seen::held,
              i -> seen.arrivals(i / 2, i % 2),
              seen::vnf,
              seen::installing,
              seen::processorCapacity,
              seen::processorPrice,
              seen::meanProcessorPrice,
              seen::linkCapacity,
              seen::linkPrice,
              seen::meanLinkPrice);
      double[] all = new double[3 * network.queues() + 3 * network.links()];
      Iterator<IntToDoubleFunction> getter = getters.iterator();
      int at = 0;
      for (Observation.Field field : Observation.Field.values()) {
        int end = seen.copy(field, all, at);
        assertThat(Arrays.copyOfRange(all, at, end))
            .containsExactly(
                IntStream.range(0, seen.size(field)).mapToDouble(getter.next()).toArray());
        at = end;
      }
      assertThat(at).isEqualTo(2 * network.queues() + 7 * network.nodes() + 3 * network.links());
    }
  }

  @Test
  void aPolicyPublishesOnlyWhenAsked() throws InterruptedException {
    AtomicInteger asked = new AtomicInteger();
    Policy publishing =
        new Policy() {
          @Override
          public void decide(Slot slot, Decision decision) {}

          @Override
          public void publish(Figures figures) {
            figures.put("ratio", Math.floorDiv(1, 2 - asked.incrementAndGet()), 5);
          }
        };
    catalog.add(setup -> publishing, Map.of("weir.policy.name", "rota"));
    try (Runner run = Runner.start(catalog, Pair.of(50), ROTA, RunSettings.DEFAULTS)) {
      run.advance(10);
      assertThat(run.figures().get("ratio")).containsExactly(1, 5);
      assertThatThrownBy(run::figures)
          .hasMessageContainingAll("ArithmeticException", "while publishing");
      run.complete();
      assertThat(asked).hasValue(2);
    }
  }
}
