package weir.engine.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import weir.api.PolicyProvider;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.run.RunSettings;
import weir.engine.run.Runner;
import weir.model.document.ScenarioDocument;

/** Only a thread that never rests reaches the time-out. */
@Timeout(300)
class LanesTest {
  private final CompletableFuture<Thread> caller = new CompletableFuture<>();
  private final CompletableFuture<Thread> helper = new CompletableFuture<>();
  private final Semaphore gate = new Semaphore(0);

  private Runner start(Duration limit, Consumer<Semaphore> onHelper) {
    PolicyProvider provider =
        setup ->
            (slot, decision) ->
                slot.forAllVms(
                    (lane, from, to) -> {
                      if (lane == 0) {
                        caller.complete(Thread.currentThread());
                        helper.join();
                      } else {
                        helper.complete(Thread.currentThread());
                        caller.join();
                        onHelper.accept(gate);
                      }
                    });
    return Runner.start(
        new PolicyCatalog().add(provider, Map.of("weir.policy.name", "stuck")),
        ScenarioDocument.open("paper").with("topology.grid=[20,20]").load().scenario(),
        PolicySpec.parse("stuck"),
        RunSettings.DEFAULTS.withThreads(2).withTimeLimit(limit));
  }

  @Test
  void theThreadThatWaitsForAStuckBlockEnds() throws Exception {
    try (Runner run = start(Duration.ofSeconds(1), Semaphore::acquireUninterruptibly)) {
      assertThatThrownBy(() -> run.advance(1)).hasMessageContaining("overran");

      caller.get().join();

      assertThat(helper.get().isAlive()).isTrue();
      gate.release();
      helper.get().join();
    }
  }

  @Test
  void aStuckHelperIsInterrupted() throws Exception {
    Consumer<Semaphore> waits =
        never -> {
          try {
            never.acquire();
          } catch (InterruptedException interrupt) {
            never.release(2);
          }
        };
    try (Runner run = start(Duration.ofSeconds(1), waits)) {
      assertThatThrownBy(() -> run.advance(1)).hasMessageContaining("overran");

      helper.get().join();

      assertThat(gate.availablePermits()).isEqualTo(2);
    }
  }

  @Test
  void aHelperThatAPolicyLeftInterruptedStillSleeps() throws Exception {
    try (Runner run = start(Duration.ofMinutes(1), unused -> Thread.currentThread().interrupt())) {
      run.advance(1);

      while (helper.get().isInterrupted() || helper.get().getState() != Thread.State.WAITING) {
        Thread.sleep(1);
      }

      run.advance(1);
      assertThat(run.slot()).isEqualTo(2);
    }
  }
}
