package weir.report;

import org.osgi.annotation.versioning.ProviderType;
import weir.sim.Comparison;

/** The service that makes Weir's own reports. Thread-safe. */
@ProviderType
public interface Reports {
  /** The report on a comparison. One that is kept in a folder also gets curves and networks. */
  Page of(Comparison comparison);
}
