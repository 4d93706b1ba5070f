package weir.model.input;

import java.util.Locale;
import java.util.function.Supplier;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;

/** Refuses what is within all other limits, but too large for the memory that Java was given. */
public final class Heap {
  /** What the framework and the shell take. */
  private static final long BYTES_AT_REST = 16 << 20;

  private static final long MEGABYTE = 1 << 20;

  private Heap() {}

  /** The bytes that there are for work. */
  public static long room() {
    return Math.max(0, Runtime.getRuntime().maxMemory() - BYTES_AT_REST);
  }

  /**
   * Refuses work that needs more than there is room for.
   *
   * @param work the start of the message, such as {@code "net.gml: a run of this size"}
   */
  public static void require(long bytes, Supplier<String> work) {
    if (bytes > room()) {
      long needed = (bytes + BYTES_AT_REST) / MEGABYTE + 1;
      throw refusal(
          String.format(Locale.ROOT, "%s needs about %,d MB, over", work.get(), needed),
          2 * needed);
    }
  }

  /**
   * Reads something whose need of memory shows only on the way. All that the reader has built is
   * garbage once it fails, so that the refusal and the shell can go on.
   */
  public static <T> T reading(String name, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (OutOfMemoryError full) {
      throw refusal(name + ": reading its data needs more than", 4 * limit());
    }
  }

  /**
   * Builds something beside all that is in the heap now. It is refused at once if the bytes are not
   * free, so that no other thread runs out of memory, and else if they turn out too few.
   */
  public static <T> T beside(long bytes, String work, Supplier<T> builder) {
    try {
      if (hasFree(bytes)) {
        return builder.get();
      }
    } catch (OutOfMemoryError full) {
      // What was built so far is garbage.
    }
    throw refusal(work + " does not fit beside what is open, within", 2 * limit());
  }

  /** Whether so many bytes are free. Before it says no, it collects the garbage. */
  public static boolean hasFree(long bytes) {
    return freeFor(bytes) >= bytes;
  }

  /** The bytes that are free, with garbage collected first if it could be a quarter of the heap. */
  public static long available() {
    return freeFor(Runtime.getRuntime().maxMemory() / 4 * 3);
  }

  private static long freeFor(long wanted) {
    if (free() < wanted) {
      System.gc();
    }
    return free();
  }

  /** The bytes that are free now. Garbage counts as in use. */
  public static long free() {
    Runtime java = Runtime.getRuntime();
    return java.maxMemory() - java.totalMemory() + java.freeMemory();
  }

  private static BadInputException refusal(String need, long advised) {
    return new BadInputException(
        Code.TOO_LARGE,
        "",
        String.format(
            Locale.ROOT,
            "%s the limit of %,d MB that Java may use. Ask for less, or start Java with -Xmx%dm (Weir's launcher takes it from WEIR_JAVA_OPTS).",
            need,
            limit(),
            advised));
  }

  private static long limit() {
    return Runtime.getRuntime().maxMemory() / MEGABYTE;
  }
}
