package weir.engine.service;

import weir.engine.catalog.PolicyCatalog;
import weir.model.extension.Extensions;
import weir.sim.Weir;

/** Weir on a plain class path, which {@link Weir#create} finds. Its maker may close it. */
public final class StandaloneWeir extends WeirService {
  public StandaloneWeir() {
    super(new PolicyCatalog(new Extensions().addClassPath(StandaloneWeir.class.getClassLoader())));
  }

  @Override
  public void close() {
    closeRuns();
  }
}
