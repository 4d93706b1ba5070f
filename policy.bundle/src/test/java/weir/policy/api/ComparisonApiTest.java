package weir.policy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.api.Decision;
import weir.api.Policy;
import weir.api.Slot;
import weir.observer.ObservedSlot;
import weir.observer.ObserverProvider;
import weir.observer.RunObserver;
import weir.policy.paper.Dual;
import weir.policy.paper.Heuristic;
import weir.sim.Caveat;
import weir.sim.Comparison;
import weir.sim.ComparisonBuilder;
import weir.sim.Row;
import weir.sim.Run;
import weir.sim.Scenario;
import weir.sim.Sweep;
import weir.sim.Weir;

/** Comparisons and the bound through the public API. */
class ComparisonApiTest {
  private final Weir weir = Weir.create();
  private final Scenario small =
      weir.scenario("paper").set("topology.mesh=3").set("services.*.rate=2").set("slots=4000");
  private final String dual = weir.catalog().offer(new Dual()) + ":epsilon=1";
  private final String heuristic = weir.catalog().offer(new Heuristic()) + ":epsilon=1";
  @TempDir Path folder;

  @AfterEach
  void close() {
    weir.close();
  }

  @Test
  void theWinnerIsDataAndAgreesWithTheSentenceAndTheJson() {
    Comparison comparison = weir.compare(small, heuristic, dual);

    Comparison.Winner cheapest = comparison.winners().get(0);
    assertThat(cheapest.figure()).isEqualTo("cost");
    assertThat(cheapest.row().policy()).isEqualTo(dual);
    assertThat(cheapest.isClear()).isTrue();
    assertThat(comparison.answer()).startsWith(dual + " is cheapest");
    assertThat(comparison.toJson()).contains("\"spec\":\"" + dual + "\",\"clear\":true");
    assertThat(cheapest.row().samples().get(0).leastCost())
        .isCloseTo(weir.bound(small).bound().orElseThrow(), Percentage.withPercentage(0.5));
  }

  @Test
  void twinsAreTooCloseToCallAndOneSeedShowsNothing() {
    String twin = weir.catalog().offer(new Dual()) + ":epsilon=1";

    Comparison.Winner level = weir.compare(small, dual, twin).winners().get(0);
    Comparison.Winner once =
        weir.newComparison(small).policies(dual, heuristic).seeds(1).run().winners().get(0);

    assertThat(level.tooCloseToCall()).extracting(Row::policy).containsExactly(twin);
    assertThat(level.isClear()).isFalse();
    assertThat(once.tooCloseToCall()).isEmpty();
    assertThat(once.isClear()).isFalse();
  }

  @Test
  void shardsMergeIntoTheWholeAndAFolderIsNotRunAgain() {
    Function<String, ComparisonBuilder> into =
        name ->
            weir.newComparison(small)
                .policies(dual)
                .seeds(2)
                .vary("vms.price=1,2")
                .out(folder.resolve(name), "by a test");
    Sweep first = into.apply("a").shard(1, 2).prepare();
    assertThat(folder).isEmptyDirectory();

    assertThat(first.run()).isEmpty();
    assertThat(into.apply("b").shard(2, 2).prepare().run()).isEmpty();
    Comparison merged =
        weir.merge(List.of(folder.resolve("a"), folder.resolve("b")), folder.resolve("all"));

    assertThat(merged.toJson())
        .isEqualTo(into.apply("whole").run().toJson())
        .isEqualTo(weir.results(folder.resolve("all")).toJson());
    assertThat(merged.detail(merged.rows().get(1))).isPresent();
    assertThat(merged.provenance().orElseThrow().recipe()).isEqualTo("by a test");
    assertThat(into.apply("all").prepare().done()).isEqualTo(first.allJobs()).isEqualTo(8);
    assertThatThrownBy(() -> weir.results(folder.resolve("a"))).hasMessageContaining("shard 1/2");
  }

  @Test
  void anObserversFiguresReachResultsSeriesAndSweeps() throws IOException {
    String name = weir.catalog().offer(ObserverProvider.class, network -> new SlotCounter());
    Scenario brief = small.set("slots=10");

    try (Run run = weir.newRun(brief).policy(dual).series(folder.resolve("s.csv")).open()) {
      assertThat(run.complete().figure(name + ".slots")).isEqualTo(10);
    }
    Comparison comparison =
        weir.newComparison(brief)
            .policies(dual)
            .vary("slots=10,20")
            .out(folder.resolve("out"), "")
            .run();

    assertThat(Files.readAllLines(folder.resolve("s.csv")).get(0))
        .endsWith(",completed," + name + ".slots");
    assertThat(Files.readAllLines(folder.resolve("s.csv")).get(3)).endsWith(",3.0");
    assertThat(weir.results(folder.resolve("out")).rows())
        .extracting(row -> row.estimate(name + ".slots").mean())
        .containsExactly(10.0, 20.0);
    assertThat(comparison.toJson()).contains("\"figures\":{\"" + name + ".slots\":{\"mean\":20.0");
    assertThat(Files.readAllLines(folder.resolve("out/runs.csv")))
        .last()
        .asString()
        .endsWith(",20.0");
  }

  @Test
  void aRowLacksAFigureThatOneOfItsRunsLacksAndSaysWhy() {
    AtomicInteger made = new AtomicInteger();
    String name =
        weir.catalog()
            .offer(
                ObserverProvider.class,
                network ->
                    made.getAndIncrement() > 0
                        ? new SlotCounter()
                        : slot -> {
                          throw new IllegalStateException("oops");
                        });

    Comparison comparison = weir.compare(small.set("slots=10"), dual);

    assertThat(comparison.observed()).containsExactly(name + ".slots");
    assertThat(comparison.rows().get(0).estimate(name + ".slots").exists()).isFalse();
    assertThat(comparison.rows().get(0).runs()).isEqualTo(5);
    assertThat(Caveat.texts(comparison.caveats(), Caveat.Kind.FAULT))
        .singleElement()
        .asString()
        .contains(name, "oops");
  }

  @Test
  void aPolicyThatCannotBeClosedIsToldOf() {
    String name =
        weir.catalog()
            .offer(
                setup ->
                    new Policy() {
                      @Override
                      public void decide(Slot slot, Decision decision) {}

                      @Override
                      public void close() {
                        throw new IllegalStateException("stuck open");
                      }
                    });

    Comparison comparison = weir.compare(small.set("slots=10"), name);

    assertThat(Caveat.texts(comparison.caveats(), Caveat.Kind.FAULT))
        .singleElement()
        .asString()
        .contains("stuck open");
  }

  private static final class SlotCounter implements RunObserver {
    private double slots;

    @Override
    public void observe(ObservedSlot slot) {
      slots++;
    }

    @Override
    public Map<String, Double> figures() {
      return Map.of("slots", slots);
    }

    @Override
    public Map<String, DoubleSupplier> series() {
      return Map.of("slots", () -> slots);
    }
  }
}
