package weir.format;

import java.io.IOException;
import java.time.Instant;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/** Reads one kind of trace file. {@link WeirFormat} names it. */
@ConsumerType
public interface TraceFormat {
  /** Whether a file is of this kind. It is asked of every trace file, so it should be quick. */
  boolean recognizes(DataFile file);

  /** Adds the file's values, in any order. Weir sorts them, fills gaps and fits them to slots. */
  void read(DataFile file, Samples samples) throws IOException;

  /**
   * Takes values, on the calling thread: all by slot, or all by time. A series is like a column of
   * a CSV trace, and is named after a VM, a link {@code a->b} or anything else. NaN is a gap.
   */
  @ProviderType
  interface Samples {
    /** Adds a series' value in a slot. The lowest slot of the file is the first of a run. */
    void add(String series, long slot, double value);

    /** Adds a series' value from a time on. */
    void add(String series, Instant time, double value);
  }
}
