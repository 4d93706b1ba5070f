package weir.benchmarks;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import weir.api.Network;
import weir.api.Policy;
import weir.api.Slot;
import weir.sim.Observation;
import weir.sim.Run;
import weir.sim.Weir;
import weir.toolkit.MultiplierPolicy;
import weir.toolkit.Rules;

/**
 * A slot of a run: in bulk, as a single step of its policy, and as a step that the caller decides.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@SuppressWarnings("NullAway.Init") // JMH calls open() first.
public class StepBenchmark {
  private static final int BULK = 1000;
  private static final double EPSILON = 0.1;
  private static final int PERIOD = 5;

  private Weir weir;
  private Run run;
  private Policy decider;
  private double[] values;

  /** Prints each kind of step as a multiple of a slot in bulk. */
  public static void main(String[] arguments) throws RunnerException {
    Map<String, Double> micros = new TreeMap<>();
    new Runner(new OptionsBuilder().include(StepBenchmark.class.getName()).build())
        .run()
        .forEach(
            it -> micros.put(it.getPrimaryResult().getLabel(), it.getPrimaryResult().getScore()));
    double bulk = Objects.requireNonNull(micros.get("bulk"));
    micros.forEach(
        (name, time) ->
            System.out.printf(Locale.ROOT, "%-12s %.2f times bulk%n", name, time / bulk));
  }

  @Setup
  public void open() {
    weir = Weir.create();
    run =
        weir.open(
            weir.scenario("paper").set("slots", "1000000000"),
            setup -> twoTimescale(setup.network()));
    Observation first = run.observe();
    decider = twoTimescale(first.network());
    values =
        new double[first.network().queues() + first.network().nodes() + first.network().links()];
  }

  @Benchmark
  @OperationsPerInvocation(BULK)
  public void bulk() {
    run.step(BULK);
  }

  @Benchmark
  public void policyStep() {
    run.step(1);
  }

  /** Observes, copies the backlogs and prices, and decides. */
  @Benchmark
  public double callerStep() {
    Observation slot = run.observe();
    int next = slot.copy(Observation.Field.BACKLOG, values, 0);
    next = slot.copy(Observation.Field.PROCESSOR_PRICE, values, next);
    slot.copy(Observation.Field.LINK_PRICE, values, next);
    return run.decide(decider).cost();
  }

  @TearDown
  public void close() {
    weir.close();
  }

  private static Policy twoTimescale(Network network) {
    return new MultiplierPolicy(network, Rules.of(PERIOD, true), EPSILON) {
      @Override
      public double multiplier(Slot slot, int queue) {
        return EPSILON * slot.backlog(queue);
      }
    };
  }
}
