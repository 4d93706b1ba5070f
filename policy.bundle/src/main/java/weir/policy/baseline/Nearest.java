package weir.policy.baseline;

import org.osgi.service.component.annotations.Component;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.api.WeirPolicy;

/** Offers {@link NearestPolicy}. */
@Component
@WeirPolicy(
    name = "nearest",
    summary = "Fixed placement, shortest paths, served at once",
    instances = true)
public final class Nearest implements PolicyProvider {
  @Override
  public Policy create(Setup setup) {
    return new NearestPolicy(setup.network());
  }
}
