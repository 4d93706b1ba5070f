package weir.command;

import java.util.function.DoubleSupplier;
import org.osgi.annotation.versioning.ProviderType;

/** A bar with the time left, which goes when it is closed. Safe to use from any thread. */
@ProviderType
public interface Progress extends AutoCloseable {
  /** Says how much is done. Until then, only the time taken shows. */
  void update(long done, long total);

  /** Has the share that is done, from 0 to 1, asked for by another thread whenever it is drawn. */
  Progress following(DoubleSupplier done);

  /** Renames the work. */
  void label(String text);

  @Override
  void close();
}
