package weir.engine.run;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.api.Memory;
import weir.model.guard.MapMemory;
import weir.model.guard.PluginFault;
import weir.model.guard.Watchdog;

/**
 * The thread on which one run calls its policy and its observers. It lasts from step to step. It is
 * replaced whenever an instance is dropped, since thread-local values would pin a plug-in's
 * classes.
 */
final class PluginThread implements AutoCloseable {
  private final Duration limit;
  private final Runnable onDrop;
  private @Nullable Watchdog watchdog;

  /** {@code onDrop} replaces the other threads on which a dropped instance may have run. */
  PluginThread(Duration limit, Runnable onDrop) {
    this.limit = limit;
    this.onDrop = onDrop;
  }

  /** The present thread, which is started if there is none. */
  Watchdog watchdog() {
    if (watchdog == null || watchdog.isClosed()) {
      watchdog = Watchdog.start(limit);
    }
    return watchdog;
  }

  /** Makes one call, or else throws a {@link PluginFault}. */
  <T> T call(Supplier<T> foreign) {
    return watchdog().guard(foreign, late -> {});
  }

  /** Makes an instance. One that comes after the time limit is closed on the spot. */
  <T> T create(Supplier<T> maker, Consumer<T> closer) {
    try {
      return watchdog().guard(maker, closer);
    } catch (PluginFault fault) {
      close();
      throw fault;
    }
  }

  /** The numbers that a plug-in writes into a memory, or else a {@link PluginFault}. */
  Map<String, double[]> collect(Consumer<Memory> writer) {
    return call(
        () -> {
          MapMemory memory = new MapMemory();
          writer.accept(memory);
          return memory.entries();
        });
  }

  /** Closes an instance, and says how that failed, if it did: "threw ... while closing". */
  Optional<String> drop(Runnable closing) {
    try {
      collect(unused -> closing.run());
      return Optional.empty();
    } catch (PluginFault fault) {
      return Optional.of(fault.getMessage() + " while closing");
    } catch (OutOfMemoryError full) {
      // The instance may have filled the heap, and must be let go of in any case.
      return Optional.empty();
    } finally {
      close();
      onDrop.run();
    }
  }

  @Override
  public void close() {
    if (watchdog != null) {
      watchdog.close();
    }
  }
}
