package weir.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.api.Decision;
import weir.api.Memory;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.Slot;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.contract.Check;
import weir.engine.contract.Contract;
import weir.engine.timeline.Timeline;
import weir.sim.RunFailure;

class CloseTest {
  private static final PolicySpec COUNTED = PolicySpec.parse("counted");
  private static final PolicySpec ROTA = PolicySpec.parse("rota");
  private static final RunSettings BRIEF =
      RunSettings.DEFAULTS.withTimeLimit(Duration.ofMillis(400));

  /** How often each instance was closed, in the order of their making. */
  private final List<AtomicInteger> closes = new CopyOnWriteArrayList<>();

  private final Semaphore gate = new Semaphore(0);
  private volatile Consumer<String> mischief = call -> {};
  private final PolicyProvider provider = setup -> counted();
  private final PolicyCatalog catalog =
      new PolicyCatalog().add(new Rota()).add(provider, Map.of("weir.policy.name", "counted"));

  private Policy counted() {
    AtomicInteger count = new AtomicInteger();
    closes.add(count);
    mischief.accept("create");
    return new Policy() {
      @Override
      public void decide(Slot slot, Decision decision) {
        mischief.accept("decide");
      }

      @Override
      public void save(Memory memory) {
        mischief.accept("save");
      }

      @Override
      public void restore(Memory memory) {
        mischief.accept("restore");
      }

      @Override
      public void close() {
        count.incrementAndGet();
        mischief.accept("close");
      }
    };
  }

  private void in(String wanted, Runnable action) {
    mischief =
        call -> {
          if (call.equals(wanted)) {
            action.run();
          }
        };
  }

  private static void oops() {
    throw new IllegalStateException("oops");
  }

  private List<Integer> counts() {
    return closes.stream().map(AtomicInteger::get).toList();
  }

  private Runner start() {
    return Runner.start(catalog, Pair.of(50), COUNTED, BRIEF);
  }

  @AfterEach
  void freeWhatIsStuck() {
    gate.release(100);
  }

  @Test
  void aSwapAnUpdateAndClosingEachCloseOneInstance() throws InterruptedException {
    Runner run = start();
    run.advance(5);
    run.swap(COUNTED);
    assertThat(counts()).containsExactly(1, 0);
    catalog.withdraw(provider);
    assertThat(counts()).containsExactly(1, 1);
    catalog.add(provider, Map.of("weir.policy.name", "counted"));
    run.complete();
    run.close();
    run.close();
    assertThat(counts()).containsExactly(1, 1, 1);
  }

  @ParameterizedTest
  @CsvSource({"decide,false", "decide,true", "save,true"})
  void anInstanceThatFailsIsClosedAtOnceEvenIfItIsStuck(String call, boolean stuck) {
    try (Runner run = start()) {
      in(call, stuck ? gate::acquireUninterruptibly : CloseTest::oops);
      assertThatThrownBy(
              () -> {
                run.advance(1);
                run.state();
              })
          .isInstanceOf(RunFailure.class);
      assertThat(counts()).containsExactly(1);
    }
    assertThat(counts()).containsExactly(1);
  }

  @Test
  void anInstanceThatCannotRestoreIsClosedAndThePresentOneStays() {
    try (Runner run = start()) {
      in("restore", CloseTest::oops);
      assertThatThrownBy(() -> run.swap(COUNTED)).hasMessageContaining("oops");
      assertThatThrownBy(() -> Runner.resume(catalog, Timeline.of(Pair.of(50)), run.state(), null))
          .hasMessageContaining("oops");
      assertThat(counts()).containsExactly(0, 1, 1);
    }
  }

  @Test
  void anInstanceThatIsMadeTooLateIsClosedWhenItComes() throws InterruptedException {
    AtomicReference<Thread> maker = new AtomicReference<>();
    in(
        "create",
        () -> {
          maker.set(Thread.currentThread());
          gate.acquireUninterruptibly();
        });
    assertThatThrownBy(this::start).hasMessageContaining("time limit");
    gate.release();
    maker.get().join();
    assertThat(counts()).containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource({"false,oops", "true,time limit"})
  void aFailingCloseIsOnlyAWarning(boolean stuck, String words) throws InterruptedException {
    in("close", stuck ? gate::acquireUninterruptibly : CloseTest::oops);
    Runner run = start();
    run.swap(ROTA);
    assertThat(run.complete().warnings())
        .singleElement()
        .asString()
        .contains("'counted'", words, "while closing");
    run.swap(COUNTED);
    run.close();
    assertThat(run.warnings()).hasSize(2);
    assertThat(counts()).containsExactly(1, 1);
  }

  @Test
  void anInterruptDoesNotKeepItFromClosing() {
    Runner run = start();
    Thread.currentThread().interrupt();
    run.close();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(counts()).containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"is its base", "forwards", "forgets", "throws in close", "throws in create"})
  void anAdaptersBaseIsClosedOnceWhateverTheAdapterDoes(String habit) {
    catalog.add(adapter(habit), Map.of("weir.policy.name", "around", "weir.policy.adapter", true));
    Runnable life =
        () -> Runner.start(catalog, Pair.of(50), PolicySpec.parse("around"), BRIEF).close();
    if (habit.equals("throws in create")) {
      assertThatThrownBy(life::run).hasMessageContaining("oops");
    } else {
      life.run();
    }
    assertThat(counts()).containsExactly(1);
  }

  private static PolicyProvider adapter(String habit) {
    return new PolicyProvider() {
      @Override
      public List<Parameter<?>> parameters() {
        return List.of(Parameter.policy("base", "counted", ""));
      }

      @Override
      public Policy create(Setup setup) {
        Policy base = setup.base();
        if (habit.equals("throws in create")) {
          oops();
        }
        return habit.equals("is its base")
            ? base
            : new Policy() {
              @Override
              public void decide(Slot slot, Decision decision) {}

              @Override
              public void close() {
                if (habit.equals("forwards")) {
                  base.close();
                } else if (habit.equals("throws in close")) {
                  oops();
                }
              }
            };
      }
    };
  }

  @ParameterizedTest
  @CsvSource({
    "nothing,false,",
    "decide,false,oops",
    "decide,true,time limit",
    "close,false,while closing"
  })
  void theContractClosesAllThatItMakes(String call, boolean stuck, String words)
      throws InterruptedException {
    catalog.add(
        adapter("is its base"), Map.of("weir.policy.name", "around", "weir.policy.adapter", true));
    in(call, stuck ? gate::acquireUninterruptibly : CloseTest::oops);
    Optional<String> breach =
        new Contract(catalog, COUNTED, BRIEF.timeLimit()).breachOf(Check.SAVED_STATE);
    assertThat(breach.isEmpty()).isEqualTo(words == null);
    breach.ifPresent(text -> assertThat(text).contains(words));
    assertThat(counts()).containsOnly(1);
  }
}
