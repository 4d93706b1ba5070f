package weir.shell.plugin.install;

import java.util.Collection;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * While it is open, the framework treats some bundles as gone already: a successor may have their
 * name and version, and is not wired to their packages.
 */
final class SideBySide implements CollisionHook, ResolverHook, AutoCloseable {
  private final List<Bundle> leaving;
  private final List<ServiceRegistration<?>> hooks;

  SideBySide(BundleContext context, List<Bundle> leaving) {
    this.leaving = leaving;
    hooks =
        List.of(
            context.registerService(CollisionHook.class, this, null),
            context.registerService(
                ResolverHookFactory.class, (ResolverHookFactory) triggers -> this, null));
  }

  @Override
  public void filterCollisions(int operation, Bundle target, Collection<Bundle> candidates) {
    candidates.removeAll(leaving);
  }

  @Override
  public void filterSingletonCollisions(
      BundleCapability singleton, Collection<BundleCapability> candidates) {
    candidates.removeIf(candidate -> isLeaving(singleton) || isLeaving(candidate));
  }

  @Override
  public void filterMatches(
      BundleRequirement requirement, Collection<BundleCapability> candidates) {
    candidates.removeIf(this::isLeaving);
  }

  @Override
  public void filterResolvable(Collection<BundleRevision> candidates) {}

  @Override
  public void end() {}

  private boolean isLeaving(BundleCapability capability) {
    return leaving.contains(capability.getRevision().getBundle());
  }

  @Override
  public void close() {
    hooks.forEach(ServiceRegistration::unregister);
  }
}
