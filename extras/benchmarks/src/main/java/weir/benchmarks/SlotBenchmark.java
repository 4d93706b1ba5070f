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
import weir.api.Policy;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.sim.Simulation;
import weir.model.document.ScenarioDocument;
import weir.policy.cluster.Cluster;
import weir.policy.lean.Lean;
import weir.policy.paper.LearnAndAdapt;
import weir.policy.paper.TwoTimescale;

/** One slot of the paper's scenario: the draws, the decision, its checks and the moves. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@SuppressWarnings("NullAway.Init") // JMH calls open() first.
public class SlotBenchmark {
  @Param({"two-timescale", "learn-and-adapt", "lean"})
  public String policy;

  @Param({"topology.mesh=7", "topology.mesh=100", "vms.instances=3"})
  public String setting;

  @Param("1")
  public int threads;

  private Simulation simulation;
  private Policy deciding;

  @Setup
  public void open() {
    PolicyCatalog catalog =
        new PolicyCatalog()
            .add(new TwoTimescale())
            .add(new LearnAndAdapt())
            .add(new Lean())
            .add(new Cluster());
    simulation =
        new Simulation(
            ScenarioDocument.open("paper").with(setting).load().scenario(), threads, false);
    deciding = catalog.create(PolicySpec.parse(policy), simulation.network(), 1);
  }

  @Benchmark
  public double slot() {
    simulation.decide(deciding);
    simulation.commit();
    return simulation.cost();
  }

  @TearDown
  public void close() {
    simulation.close();
  }
}
