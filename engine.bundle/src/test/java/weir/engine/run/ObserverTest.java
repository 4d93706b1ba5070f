package weir.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.api.Memory;
import weir.api.Network;
import weir.api.Policy;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.timeline.Timeline;
import weir.observer.ObservedSlot;
import weir.observer.ObserverProvider;
import weir.observer.RunObserver;
import weir.sim.HistoryEntry;
import weir.sim.HistoryEntry.Kind;
import weir.sim.SlotOutcome;

class ObserverTest {
  private static final PolicySpec ROTA = PolicySpec.parse("rota");
  private static final RunSettings BRIEF =
      RunSettings.DEFAULTS.withTimeLimit(Duration.ofMillis(400));

  private final PolicyCatalog catalog = new PolicyCatalog().add(new Rota());
  private final Semaphore gate = new Semaphore(0);
  private final AtomicInteger open = new AtomicInteger();

  /** Works out the measured slots' cost from loads and prices. */
  private class Bill implements RunObserver {
    private final Network network;
    private final double[] sums = new double[2];
    private double last;

    Bill(Network network) {
      this.network = network;
      open.incrementAndGet();
    }

    @Override
    public void observe(ObservedSlot slot) {
      last = 0;
      for (int node = 0; node < network.nodes(); node++) {
        last += slot.processorPrice(node) * slot.processorLoad(node) * slot.processorLoad(node);
      }
      if (slot.isMeasured()) {
        sums[0] += last;
        sums[1]++;
      }
    }

    @Override
    public Map<String, Double> figures() {
      return Map.of("cost", sums[0] / sums[1]);
    }

    @Override
    public Map<String, DoubleSupplier> series() {
      return Map.of("now", () -> last);
    }

    @Override
    public void save(Memory memory) {
      memory.put("sums", sums);
    }

    @Override
    public boolean restore(Memory memory) {
      return memory.read("sums", sums);
    }

    @Override
    public void close() {
      open.decrementAndGet();
    }
  }

  private ObserverProvider offer(String name, ObserverProvider provider) {
    catalog.registry().add(ObserverProvider.class, provider, Map.of("weir.observer.name", name));
    return provider;
  }

  private Runner start(RunSettings options) {
    return Runner.start(catalog, Pair.of(50), ROTA, options);
  }

  private static void assertWhole(RunRecord result) {
    assertThat(result.figures()).containsOnlyKeys("bill.cost");
    assertThat(result.figures().get("bill.cost")).isCloseTo(result.cost(), within(1e-12));
  }

  @AfterEach
  void allWereClosedOnce() {
    gate.release(100);
    assertThat(open).hasValue(0);
  }

  @Test
  void itSeesTheStateBeforeTheSlotAndTheMovesThatWereMade() {
    List<List<Number>> seen = new ArrayList<>();
    offer(
        "spy",
        network ->
            slot ->
                seen.add(
                    List.of(
                        slot.number(),
                        slot.held(0),
                        slot.lastCost(),
                        slot.processorLoad(0),
                        slot.processedStage(0),
                        slot.processedStage(1),
                        slot.linkLoad(0),
                        slot.sourceQueue(0),
                        slot.sourceQueue(1),
                        slot.cost(),
                        slot.arrived(),
                        slot.completed(),
                        slot.queued())));
    try (Runner run = start(BRIEF)) {
      run.decide((slot, decision) -> {});
      double held = run.observe().held(0);
      SlotOutcome next =
          run.decide(
              (slot, decision) -> {
                decision.process(0, 0, 8);
                decision.send(0, 0, 8);
              });
      run.decide((slot, decision) -> {});
      assertThat(seen.get(1))
          .containsExactly(
              1L,
              held,
              0.0,
              held / 2,
              0,
              Network.NONE,
              held / 2,
              0,
              Network.NONE,
              next.cost(),
              next.arrived(),
              next.completed(),
              next.backlog());
      assertThat(seen.get(2).subList(2, 8))
          .containsExactly(next.cost(), 0.0, Network.NONE, Network.NONE, 0.0, Network.NONE);
    }
  }

  @Test
  void itsFiguresSurviveACopyAChangeAndAnUpdate() throws InterruptedException {
    ObserverProvider first = offer("bill", Bill::new);
    try (Runner run = start(BRIEF)) {
      run.advance(10);
      assertThat(run.result().figures()).as("NaN is left out").isEmpty();
      run.advance(20);
      try (Runner copy = Runner.resume(catalog, Timeline.of(Pair.of(50)), run.state(), null)) {
        assertWhole(copy.complete());
        assertThat(copy.result().warnings()).isEmpty();
      }
      run.follow(Timeline.of(Pair.of(50)), List.of());
      catalog.withdraw(first);
      assertThat(open).hasValue(0);
      assertThat(run.result().figures()).isEmpty();
      assertThat(run.result().warnings())
          .singleElement()
          .asString()
          .contains("'bill'", "not loaded");
      offer("bill", Bill::new);
      assertWhole(run.complete());
      assertThat(run.result().warnings())
          .singleElement()
          .asString()
          .contains("moved to", "slot 30");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "late,when the run began",
    "gap,not loaded",
    "forgetful,did not restore",
    "pinned,one version"
  })
  void aFigureForAPartOfTheRunIsLeftOut(String how, String words) throws InterruptedException {
    ObserverProvider first =
        offer(
            how.equals("late") ? "other" : "bill",
            how.equals("late") ? network -> slot -> {} : Bill::new);
    try (Runner run =
        start(
            how.equals("pinned")
                ? BRIEF.withObservers(catalog.registry().all(ObserverProvider.class))
                : BRIEF)) {
      run.advance(30);
      if (!how.equals("late")) {
        catalog.withdraw(first);
      }
      run.advance(how.equals("gap") ? 1 : 0);
      offer(
          "bill",
          network ->
              new Bill(network) {
                @Override
                public boolean restore(Memory memory) {
                  return !how.equals("forgetful") && super.restore(memory);
                }
              });
      assertThat(run.complete().figures()).isEmpty();
      assertThat(run.result().warnings())
          .singleElement()
          .asString()
          .contains("'bill'", "left out", words);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "throws,oops,false",
    "throws,oops,true",
    "hangs,time limit,false",
    "hangs,time limit,true",
    "column,oops,false",
    "name,'a,b',false",
    "null,returned null,false",
    "create,while starting,false"
  })
  void aFaultyOneHarmsNeitherTheRunNorTheOthers(String fault, String words, boolean byCaller)
      throws InterruptedException {
    double undisturbed;
    try (Runner run = start(BRIEF)) {
      undisturbed = run.complete().status().totalCost();
    }
    offer("bill", Bill::new);
    offer("bad", network -> faulty(network, fault));
    List<String> rows = new ArrayList<>();
    SlotListener listener =
        new SlotListener() {
          private double now;

          @Override
          public void slotFigures(List<String> names, double[] values) {
            now = values[names.indexOf("bill.now")];
          }

          @Override
          public void slotDone(long slot, double cost, double backlog, double in, double out) {
            assertThat(now).isEqualTo(cost);
            rows.add(Long.toString(slot));
          }
        };
    try (Runner run = start(BRIEF.withListener(listener))) {
      Policy own = catalog.create(ROTA, run.observe().network(), 1);
      while (byCaller && run.slot() < 50) {
        run.decide(own);
      }
      RunRecord result = run.complete();
      assertWhole(result);
      assertThat(result.status().totalCost()).isEqualTo(undisturbed);
      assertThat(rows).hasSize(50).doesNotHaveDuplicates();
      assertThat(result.warnings()).singleElement().asString().contains("'bad'", words);
      assertThat(result.history())
          .extracting(HistoryEntry::kind)
          .contains(Kind.WARNING)
          .doesNotContain(Kind.FAULT);
    }
  }

  private RunObserver faulty(Network network, String fault) {
    failIf(fault.equals("create"));
    return new Bill(network) {
      @Override
      public void observe(ObservedSlot slot) {
        super.observe(slot);
        failIf(slot.number() == 30 && fault.equals("throws"));
        if (slot.number() == 30 && fault.equals("hangs")) {
          gate.acquireUninterruptibly();
        }
      }

      @Override
      public Map<String, DoubleSupplier> series() {
        return Map.of("now", () -> failIf(fault.equals("column")));
      }

      @Override
      public Map<String, Double> figures() {
        return fault.equals("null") ? null : Map.of(fault.equals("name") ? "a,b" : "cost", 1.0);
      }
    };
  }

  private static double failIf(boolean failing) {
    if (failing) {
      throw new IllegalStateException("oops");
    }
    return 0;
  }
}
