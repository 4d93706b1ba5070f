package weir.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.run.RunSettings;
import weir.engine.run.Runner;
import weir.model.document.ScenarioDocument;
import weir.policy.paper.LearnAndAdapt;

/**
 * A swap that hands over what was learned, and the slot after it. Each is timed on its own and
 * nearly cold, since a user swaps too seldom for the compiler to take notice.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 50)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls open() first.
public class SwapBenchmark {
  @Param({"topology.mesh=7", "topology.mesh=100"})
  public String setting;

  private Runner run;

  @Setup
  public void open() throws InterruptedException {
    run =
        Runner.start(
            new PolicyCatalog().add(new LearnAndAdapt()),
            ScenarioDocument.open("paper").with(setting).load().scenario(),
            PolicySpec.parse("learn-and-adapt"),
            RunSettings.DEFAULTS);
    run.advance(5000);
  }

  @Benchmark
  public void swap() throws InterruptedException {
    run.swap(PolicySpec.parse("learn-and-adapt:period=" + (4 + run.slot() % 2)));
    run.advance(1);
  }

  @TearDown
  public void close() {
    run.close();
  }
}
