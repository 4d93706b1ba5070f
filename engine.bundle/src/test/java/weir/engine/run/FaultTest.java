package weir.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import weir.api.Decision;
import weir.api.Memory;
import weir.api.Policy;
import weir.api.Slot;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.sim.HistoryEntry;
import weir.sim.HistoryEntry.Kind;
import weir.sim.RunFailure;

class FaultTest {
  private static final PolicySpec ROTA = PolicySpec.parse("rota");
  private static final PolicySpec SAFE = PolicySpec.parse("safe");
  private static final RunSettings BRIEF =
      RunSettings.DEFAULTS.withTimeLimit(Duration.ofMillis(400));

  private final PolicyCatalog catalog =
      new PolicyCatalog().add(new Rota(), Map.of("weir.policy.name", "safe"));

  private Runner start(Rota provider, RunSettings options) {
    return Runner.start(catalog.add(provider), Pair.of(50), ROTA, options);
  }

  private static Rota atSlot10(Consumer<Decision> mischief) {
    return new Rota(
        (slot, decision) -> {
          if (slot.number() == 10) {
            mischief.accept(decision);
          }
        });
  }

  /** The cost of a sound run in which a policy takes over at slot 10. */
  private double soundCost(boolean fresh) throws InterruptedException {
    try (Runner run = Runner.start(catalog, Pair.of(50), SAFE, RunSettings.DEFAULTS)) {
      run.advance(10);
      run.swap(SAFE, fresh);
      return run.complete().status().totalCost();
    }
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault(
            "threw IllegalStateException: oops",
            decision -> raise(new IllegalStateException("oops"))),
        fault("threw StackOverflowError", decision -> raise(new StackOverflowError())),
        fault("threw OutOfMemoryError", decision -> raise(new OutOfMemoryError())),
        fault("Unspeakable", decision -> raise(new Unspeakable())),
        fault("illegal", decision -> decision.process(0, 0, Double.NaN)),
        fault("illegal", decision -> decision.send(0, 0, 11)));
  }

  private static Arguments fault(String words, Consumer<Decision> mischief) {
    return Arguments.of(words, mischief);
  }

  private static <T extends Throwable> void raise(T thrown) throws T {
    throw thrown;
  }

  private static final class Unspeakable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    @Override
    public String getMessage() {
      throw new UnsupportedOperationException();
    }
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultLeavesTheRunAtItsLastGoodSlot(String words, Consumer<Decision> mischief)
      throws InterruptedException {
    try (Runner run = start(atSlot10(mischief), RunSettings.DEFAULTS)) {
      for (int attempt = 0; attempt < 2; attempt++) {
        assertThatThrownBy(run::complete)
            .isInstanceOf(RunFailure.class)
            .hasMessageContainingAll("'rota'", "slot 10", words)
            .hasNoCause();
      }
      assertThat(run.status().slot()).isEqualTo(10);
      assertThat(run.state().policy().memory()).isNull();
      run.swap(SAFE);
      assertThat(run.complete().status().totalCost()).isEqualTo(soundCost(true));
      assertThat(run.history())
          .extracting(HistoryEntry::kind)
          .containsExactly(Kind.START, Kind.FAULT, Kind.SWAP);
    }
  }

  @Test
  void aStuckPolicyIsAbandonedAndHarmlessWhenItWakes() throws InterruptedException {
    Semaphore release = new Semaphore(0);
    AtomicReference<Thread> stuck = new AtomicReference<>();
    Rota sleeper =
        atSlot10(
            decision -> {
              stuck.set(Thread.currentThread());
              release.acquireUninterruptibly();
            });
    try (Runner run = start(sleeper, BRIEF.withFallback(SAFE))) {
      run.advance(20);
      release.release();
      stuck.get().join();
      RunRecord result = run.complete();
      assertThat(result.status().totalCost()).isEqualTo(soundCost(true));
      assertThat(result.history().get(2).kind()).isEqualTo(HistoryEntry.Kind.FALLBACK);
      assertThat(result.policy()).isEqualTo("safe");
      assertThat(result.history().get(1).text()).contains("slot 10", "time limit of 0.4 s");
    }
  }

  @Test
  void aFallbackThatFailsEndsTheRun() {
    try (Runner run =
        start(
            atSlot10(decision -> raise(new AssertionError())),
            RunSettings.DEFAULTS.withFallback(PolicySpec.parse("rota:gain=2")))) {
      assertThatThrownBy(run::complete).hasMessageContainingAll("'rota:gain=2'", "slot 10");
    }
  }

  @Test
  void aPolicyThatIsGoneIsWaitedForAndMayComeBackLater() throws InterruptedException {
    Rota provider = new Rota();
    try (Runner run = start(provider, BRIEF)) {
      run.advance(10);
      catalog.withdraw(provider);
      assertThatThrownBy(run::complete).hasMessageContainingAll("'rota'", "slot 10", "unloaded");
      catalog.add(new Rota());
      assertThat(run.complete().status().totalCost()).isEqualTo(soundCost(false));
    }
  }

  @Test
  void aMendedVersionGetsOnlyStateThatIsWhole() throws InterruptedException {
    Rota sound = new Rota();
    Rota broken = atSlot10(decision -> raise(new AssertionError()));
    try (Runner run = start(sound, RunSettings.DEFAULTS)) {
      run.advance(10);
      catalog.add(broken).withdraw(sound);
      assertThatThrownBy(run::complete).isInstanceOf(RunFailure.class);
      catalog.add(sound).withdraw(broken);
      assertThat(run.complete().status().totalCost()).isEqualTo(soundCost(false));
    }
    catalog.withdraw(sound);
    try (Runner run = start(broken, RunSettings.DEFAULTS)) {
      assertThatThrownBy(run::complete).isInstanceOf(RunFailure.class);
      catalog.add(sound).withdraw(broken);
      assertThat(run.complete().status().totalCost()).isEqualTo(soundCost(true));
      assertThat(run.history().get(2).text()).contains("starting fresh");
    }
  }

  @Test
  void aSwapThatFailsKeepsThePresentPolicy() throws InterruptedException {
    catalog.add(setup -> null, Map.of("weir.policy.name", "void"));
    try (Runner run = start(new Rota(), RunSettings.DEFAULTS)) {
      run.advance(10);
      assertThatThrownBy(() -> run.swap(PolicySpec.parse("void")))
          .hasMessageContainingAll("'void'", "null");
      assertThat(run.complete().status().totalCost()).isEqualTo(soundCost(false));
    }
  }

  @Test
  void aFailingSaveCostsNothingUntilTheStateIsNeeded() throws InterruptedException {
    Rota forgetful =
        new Rota(
            new Policy() {
              @Override
              public void decide(Slot slot, Decision decision) {}

              @Override
              public void save(Memory memory) {
                throw new UnsupportedOperationException();
              }
            });
    try (Runner run = start(forgetful, RunSettings.DEFAULTS)) {
      run.advance(5);
      assertThatThrownBy(run::state).hasMessageContaining("while saving");
      run.advance(5);
      catalog.add(new Rota()).withdraw(forgetful);
      assertThatThrownBy(run::complete).hasMessageContainingAll("slot 10", "while saving");
      assertThat(run.complete().status().totalCost()).isEqualTo(soundCost(true));
    }
  }
}
