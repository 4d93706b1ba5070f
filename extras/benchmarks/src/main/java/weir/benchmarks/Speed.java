package weir.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/**
 * Whole runs through the launcher, in Felix and with all checks. The two sides of each ratio run
 * one right after the other, several times, since a shared machine's speed drifts.
 */
public final class Speed {
  private static final int ROUNDS = 5;
  private static final String MESH_7 = "--slots 1000000";
  private static final String MESH_100 = "--set topology.mesh=100 --slots 20000";

  private Speed() {}

  /** Takes the path of a reference loop, called as {@code LOOP VMS SLOTS RATE}, if there is one. */
  public static void main(String[] arguments) {
    if (arguments.length > 0) {
      speedRatio(
          "Mesh 7, share of the reference loop",
          run(MESH_7),
          Program.of(arguments[0], "7", "1000000", "14"));
      speedRatio(
          "Mesh 100, share of the reference loop",
          run(MESH_100),
          Program.of(arguments[0], "100", "20000", "14"));
    }
    for (String policy : List.of("learn-and-adapt", "lean")) {
      speedRatio(
          "Mesh 7, time of " + policy + " over two-timescale",
          run(MESH_7),
          run(MESH_7 + " --policy " + policy));
      speedRatio(
          "Mesh 100, time of " + policy + " over two-timescale",
          run(MESH_100),
          run(MESH_100 + " --policy " + policy));
    }
    Program large = run(grid(100, 100, 2_000));
    speedRatio(
        "10,000 VMs, two threads over one",
        Program.weir("run paper --json --threads 2 " + grid(100, 100, 2_000)),
        large);
    speedRatio("Time per slot, 10,000 VMs over 1,000", run(grid(25, 40, 20_000)), large);
    String sweep = "compare paper --seeds 20 --slots 50000 --no-bound --threads ";
    report(
        "A sweep, two cores over one",
        () -> Program.weir(sweep + 1).seconds() / Program.weir(sweep + 2).seconds());
    report(
        "10,000 VMs in 256 MB, slots/s", run(grid(100, 100, 300)).withHeap("256m")::slotsPerSecond);
    report("100,000 VMs in 1 GB, slots/s", run(grid(250, 400, 50)).withHeap("1g")::slotsPerSecond);
    report("A million slots in 32 MB, slots/s", run(MESH_7).withHeap("32m")::slotsPerSecond);
    report("run paper, seconds from start to exit", Program.weir("run paper")::seconds);
  }

  private static Program run(String options) {
    return Program.weir("run paper --json --threads 1 " + options);
  }

  /** With the paper's load per VM, so that queues are as busy at every size. */
  private static String grid(int rows, int columns, int slots) {
    return "--set topology.grid=[%d,%d] --set services.*.rate=%d --slots %d"
        .formatted(rows, columns, rows * columns, slots);
  }

  private static void speedRatio(String title, Program above, Program below) {
    report(title, () -> above.slotsPerSecond() / below.slotsPerSecond());
  }

  private static void report(String title, DoubleSupplier measure) {
    double[] sorted = DoubleStream.generate(measure).limit(ROUNDS).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%-55s median %,10.2f  (%,.2f to %,.2f)%n",
        title,
        sorted[ROUNDS / 2],
        sorted[0],
        sorted[ROUNDS - 1]);
  }
}
