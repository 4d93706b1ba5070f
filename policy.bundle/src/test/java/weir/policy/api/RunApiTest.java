package weir.policy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.api.Network;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.Slot;
import weir.policy.paper.Heuristic;
import weir.policy.paper.LearnAndAdapt;
import weir.sim.Caveat;
import weir.sim.Health;
import weir.sim.PolicyInfo;
import weir.sim.Run;
import weir.sim.RunFailure;
import weir.sim.RunResult;
import weir.sim.RunStatus;
import weir.sim.Scenario;
import weir.sim.Weir;
import weir.toolkit.MultiplierPolicy;
import weir.toolkit.Rules;

/** Runs through the public API, as a program has them. */
class RunApiTest {
  private final Weir weir = Weir.create();
  private final Scenario paper = weir.scenario("paper").set("slots", "400");
  private final String heuristic = weir.catalog().offer(new Heuristic());
  private final String learning = weir.catalog().offer(new LearnAndAdapt());
  @TempDir Path folder;

  @AfterEach
  void close() {
    weir.close();
  }

  private static Policy pressure(Network network) {
    return new MultiplierPolicy(network, Rules.of(1, true), 0.1) {
      @Override
      public double multiplier(Slot slot, int queue) {
        return 0.1 * slot.backlog(queue);
      }
    };
  }

  @Test
  void aSwapByHandGivesTheFiguresOfAScheduledOne() {
    Run byHand = weir.open(paper, heuristic);
    byHand.step(300);
    byHand.swap(learning);

    RunResult result = byHand.complete();

    RunResult scheduled =
        weir.newRun(paper).policy(heuristic).swapAt(300, learning).open().complete();
    assertThat(result.figures()).isEqualTo(scheduled.figures());
    assertThat(result.cost()).isPositive();
    assertThat(result.measuredPolicies()).containsExactly(heuristic, learning);
    assertThat(result.caveats())
        .extracting(Caveat::kind)
        .contains(Caveat.Kind.UNSETTLED, Caveat.Kind.POLICY_CHANGE);
    assertThat(result.status().state()).isEqualTo(RunStatus.State.ENDED);
  }

  @Test
  void aForkAndARestoredRunGoOnAsTheOriginalDoes() {
    Run run = weir.open(paper, learning);
    run.step(100);
    run.set("services.0.rate", "3");
    run.fail("2");
    run.step(20);
    run.repair("2");
    assertThat(run.save(folder.resolve("a.weir"))).isEqualTo(120);
    Run fork = run.fork();
    Run restored = weir.restore(folder.resolve("a.weir"));

    Map<String, Double> figures = run.complete().figures();

    assertThat(fork.complete().figures()).isEqualTo(figures);
    assertThat(restored.complete().figures()).isEqualTo(figures);
    assertThat(restored.scenario().settings()).containsExactly("slots=400");
    assertThat(weir.open(paper, learning).complete().figures()).isNotEqualTo(figures);
  }

  @Test
  void aCallerThatDecidesGetsTheFiguresOfTheSamePolicyGivenAsAnObject() {
    Run driven = weir.newRun(paper).open();
    Policy decider = pressure(driven.observe().network());
    double total = 0;
    while (driven.slot() < 400) {
      total += driven.decide(decider).cost();
    }

    Run run = weir.open(paper, setup -> pressure(setup.network()));

    assertThat(driven.result().figures()).isEqualTo(run.complete().figures());
    assertThat(total).isCloseTo(run.status().totalCost(), Percentage.withPercentage(1e-9));
    assertThat(run.published().get("multipliers")).hasSize(driven.observe().network().queues());
  }

  @Test
  void aStepPastTheEndLengthensTheRunOrIsRefusedWhole() throws IOException {
    assertThat(weir.open(paper, heuristic).step(500).slots()).isEqualTo(500);

    Files.writeString(folder.resolve("p.csv"), "0,1\n1,2\n2,1\n3,3\n");
    Run run =
        weir.open(
            weir.scenario(
                "short",
                "{\"slots\":3,\"topology\":{\"mesh\":2},\"vms\":{\"price\":{\"trace\":\"p.csv\"}}}",
                folder),
            heuristic);

    assertThatThrownBy(() -> run.step(4))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("p.csv");
    assertThat(run.slot()).isZero();
    assertThatThrownBy(() -> run.save(folder.resolve("p.csv")))
        .hasMessageContaining("input is read from there");
  }

  @Test
  void aFaultInTheBackgroundReachesWhoeverWaits() {
    Run run =
        weir.open(
            paper,
            setup ->
                (slot, decision) -> {
                  if (slot.number() == 7) {
                    throw new IllegalStateException("oops");
                  }
                });

    run.play();

    assertThatThrownBy(run::await).isInstanceOf(RunFailure.class).hasMessageContaining("oops");
    assertThat(run.status().state()).isEqualTo(RunStatus.State.FAILED);
    assertThat(run.slot()).isEqualTo(7);
    run.swap(heuristic);
    run.play();
    run.await();
    assertThat(run.result().caveats()).extracting(Caveat::kind).contains(Caveat.Kind.FAULT);
  }

  @Test
  void aListenerMayPlayOnAndCloseTheRun() throws Exception {
    Run run = weir.open(paper, heuristic).share();
    CompletableFuture<Long> last = new CompletableFuture<>();
    run.play(
        new Run.Listener() {
          @Override
          public void ended(long slot) {
            long reached = run.step(5).slot();
            run.close();
            last.complete(reached);
          }
        });

    assertThat(last.get(1, TimeUnit.MINUTES)).isEqualTo(405);
    assertThat(weir.runs()).isEmpty();
  }

  @Test
  void stepsFromSeveralThreadsAddUp() {
    Run run = weir.open(paper, heuristic);

    IntStream.range(0, 4)
        .mapToObj(
            i ->
                CompletableFuture.runAsync(
                    () -> IntStream.range(0, 30).forEach(n -> run.step(5)),
                    task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(run.slot()).isEqualTo(600);
  }

  @Test
  void anObjectIsOnOfferUntilItsRunAndItsForksAreClosed() {
    List<PolicyInfo> before = weir.policies();
    Run run = weir.open(paper, setup -> pressure(setup.network()));
    Run fork = run.fork();

    run.close();
    run.close();
    assertThat(fork.step(5).slot()).isEqualTo(5);
    fork.close();
    assertThat(weir.policies()).isEqualTo(before);

    PolicyProvider offered = setup -> pressure(setup.network());
    String name = weir.catalog().offer(offered);
    weir.open(paper, offered).close();
    assertThat(weir.policies()).extracting(PolicyInfo::name).contains(name);
  }

  @Test
  void aForkOfARunThatTheCallerDecidesIsNotInDoubt() {
    Run run = weir.open(paper, heuristic);
    run.decide((slot, decision) -> {});

    assertThat(run.fork().caveats()).isEmpty();
  }

  @Test
  void aPolicysFileIsNotWrittenOver() throws IOException {
    Path file = Files.writeString(folder.resolve("weights.txt"), "1");
    String policy =
        weir.catalog()
                .offer(
                    new PolicyProvider() {
                      @Override
                      public List<Parameter<?>> parameters() {
                        return List.of(Parameter.file("from", ""));
                      }

                      @Override
                      public Policy create(Setup setup) {
                        return pressure(setup.network());
                      }
                    })
            + ":from="
            + file;

    assertThatThrownBy(() -> weir.newRun(paper).policy(policy).series(file).open())
        .hasMessageContaining("is read from there");
    assertThatThrownBy(() -> weir.newRun(paper).swapAt(9, policy).series(file).open())
        .hasMessageContaining("is read from there");
    assertThatThrownBy(() -> weir.open(paper, policy).save(file))
        .hasMessageContaining("is read from there");
    assertThat(file).hasContent("1");
  }

  @Test
  void misuseIsRefusedAtTheCall() {
    Run run = weir.open(paper, heuristic);

    assertThatThrownBy(() -> run.play(null)).isInstanceOf(NullPointerException.class);
    run.play(1, new Run.Listener() {});
    assertThatThrownBy(
            () ->
                run.betweenSlots(
                    () -> {
                      run.await();
                      return 0;
                    }))
        .isInstanceOf(IllegalStateException.class);
    weir.close();
    assertThatThrownBy(() -> weir.open(paper, heuristic)).hasMessage("This Weir has been closed.");
  }

  @Test
  void anInterruptCancelsAStepAndStaysSet() {
    Run run = weir.open(paper, heuristic);
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> run.step(10)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(run.step(10).slot()).isEqualTo(10);
  }

  @Test
  void onlySharedRunsAreListedAndAllAreClosedWithWeir() {
    Run own = weir.open(paper, heuristic);
    Run first = weir.open(paper, heuristic).share();
    Run second = first.fork().share("trial");

    assertThat(weir.runs()).extracting(Run::name).containsExactly("run1", "trial");
    assertThatThrownBy(() -> own.share("trial")).hasMessageContaining("already open");
    weir.close();
    assertThat(weir.runs()).isEmpty();
    assertThat(List.of(own, first, second))
        .allSatisfy(run -> assertThatThrownBy(run::status).hasMessageContaining("closed"));
  }

  @Test
  void theScenariosWarningsComeWithTheResult() {
    RunResult result = weir.open(paper.set("vms.capacity", "0"), heuristic).complete();

    assertThat(Caveat.texts(result.caveats(), Caveat.Kind.INPUT))
        .anyMatch(text -> text.contains("can never finish"));
    assertThat(result.health()).isEqualTo(Health.OVERLOADED);
    assertThat(result.delay()).isNaN();
    assertThat(result.toJson()).contains("\"delay\":null", "\"verdict\":\"overloaded\"");
  }

  @Test
  void aRefusalHasACodeAndThePathOfTheValue() {
    Run run = weir.open(paper, heuristic);

    assertRefused(
        () -> weir.open(paper.set("services.0.rate", "-1"), heuristic),
        Code.INVALID,
        "services.0.rate");
    assertRefused(() -> weir.open(paper, "nobody"), Code.UNKNOWN_NAME, "policy");
    assertRefused(() -> run.swap(learning + ":epsilon=0"), Code.INVALID, "policy.epsilon");
    assertRefused(() -> run.set("topology.mesh", "3"), Code.CONFLICT, "topology.mesh");
    assertRefused(() -> run.step(-1), Code.INVALID, "slots");
    assertRefused(() -> weir.newRun(paper).threads(0), Code.INVALID, "threads");
    assertRefused(
        () -> weir.newComparison(paper).policies(heuristic).seeds(0).run(), Code.INVALID, "seeds");
  }

  private static void assertRefused(Runnable call, Code code, String path) {
    assertThatThrownBy(call::run)
        .isInstanceOfSatisfying(
            BadInputException.class,
            refused ->
                assertThat(List.of(refused.code(), refused.path())).containsExactly(code, path));
  }
}
