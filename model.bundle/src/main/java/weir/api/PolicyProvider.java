package weir.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The service that offers a policy, with the properties of {@link WeirPolicy}.
 *
 * <p>It is called from many threads at once, so it should hold no state.
 */
@ConsumerType
public interface PolicyProvider {
  /** The parameters that users may set. Weir checks their values before {@link #create}. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /** Makes a policy for one run, which shares nothing mutable with any other. */
  Policy create(Setup setup);
}
