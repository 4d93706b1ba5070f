package weir.model.topology;

import java.util.Locale;
import java.util.function.Supplier;
import weir.model.input.BadInputException;

/**
 * Refuses a network that is within the limits, but too large for the memory that Java was given.
 */
public final class Heap {
  // Measured with the policies that keep the most per queue and link, plus room for the collector.
  private static final long BYTES_AT_REST = 16 << 20;
  private static final long BYTES_PER_NODE = 800;
  private static final long BYTES_PER_LINK = 240;
  private static final long BYTES_PER_QUEUE = 96;
  private static final long MEGABYTE = 1 << 20;

  private Heap() {}

  /** Checks that one run of this size fits. */
  public static void require(long nodes, long links, long queues, Supplier<String> where) {
    long needed =
        BYTES_AT_REST + nodes * BYTES_PER_NODE + links * BYTES_PER_LINK + queues * BYTES_PER_QUEUE;
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: a run of this size needs about %,d MB, over the limit of %,d MB that Java may"
                  + " use. Use a smaller scenario, or raise the limit with WEIR_JAVA_OPTS=-Xmx%dm.",
              where.get(),
              needed / MEGABYTE,
              heap / MEGABYTE,
              2 * needed / MEGABYTE));
    }
  }
}
