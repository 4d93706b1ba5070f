package weir.model.plugin;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.model.extension.BrokenExtensionException;
import weir.model.extension.Extension;
import weir.model.guard.PluginFault;

/** A format or a value model under its name, with its registration unless it is built in. */
public record Provider<T>(String name, @Nullable Extension<T> extension, Supplier<T> service) {
  public static <T> Provider<T> builtIn(String name, T service) {
    return new Provider<>(name, null, () -> service);
  }

  /** A use of the service. */
  public interface Call<T, R> {
    R apply(T service) throws IOException;
  }

  /**
   * Uses the service, a plug-in's under a watchdog. A refusal passes through.
   *
   * @param doing ends the message of a fault, as in {@code while reading net.gml}
   * @throws BrokenExtensionException if a plug-in fails
   */
  public <R> R call(Duration limit, String doing, Call<T, R> call) {
    Supplier<R> job =
        () -> {
          try {
            return call.apply(service.get());
          } catch (IOException e) {
            throw PluginFault.of(e);
          }
        };
    return extension == null ? job.get() : extension.guard(limit, doing, job);
  }

  @Override
  public String toString() {
    return extension == null ? "'" + name + "'" : "'" + name + "' of " + extension.origin();
  }
}
