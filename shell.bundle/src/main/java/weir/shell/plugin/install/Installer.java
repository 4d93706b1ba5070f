package weir.shell.plugin.install;

import java.util.List;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.startlevel.BundleStartLevel;
import weir.api.BadInputException;
import weir.shell.plugin.diagnosis.Diagnosis;
import weir.shell.plugin.jar.PluginJar;

/**
 * Starts a new version beside the old one, and removes the old one only once the new one works. The
 * catalog hands a name to the next in line, so a run sees one clean change or none.
 */
public final class Installer {
  private final BundleContext context;
  private final Diagnosis diagnosis;
  private final Lifecycle lifecycle;

  /**
   * An installer for a framework.
   *
   * @param isPlugin the bundles that may be restarted when a library of theirs is replaced
   */
  public Installer(BundleContext context, Diagnosis diagnosis, Predicate<Bundle> isPlugin) {
    this.context = context;
    this.diagnosis = diagnosis;
    lifecycle = new Lifecycle(context, isPlugin);
  }

  /**
   * Installs and starts a jar in the place of some bundles.
   *
   * @throws BadInputException with the reasons, if it does not work
   */
  public Bundle install(String location, PluginJar jar, List<Bundle> leaving) {
    Bundle fresh = null;
    List<String> reasons;
    try (SideBySide hooks = new SideBySide(context, leaving)) {
      fresh = lifecycle.install(location, jar);
      lifecycle.start(fresh);
      reasons = diagnosis.of(fresh, leaving);
    } catch (BundleException failure) {
      reasons = diagnosis.of(fresh, failure);
    }
    if (fresh != null && reasons.isEmpty()) {
      leaving.forEach(this::uninstall);
      return fresh;
    }
    if (fresh != null) {
      uninstall(fresh);
    }
    throw new BadInputException(String.join(".\nAlso, ", reasons));
  }

  /** Starts a bundle that stopped only for lack of a library, and tells whether it did. */
  public boolean restart(Bundle bundle) {
    BundleStartLevel level = bundle.adapt(BundleStartLevel.class);
    try {
      if ((bundle.getState() & (Bundle.INSTALLED | Bundle.RESOLVED)) != 0
          && level.isPersistentlyStarted()) {
        lifecycle.start(bundle);
        return bundle.getState() == Bundle.ACTIVE;
      }
    } catch (BundleException stillLacking) {
      // The diagnosis names what it lacks.
    }
    return false;
  }

  /**
   * Removes a bundle, and tells whether it has gone. One that hangs stays, for the diagnosis to
   * name.
   */
  public boolean uninstall(Bundle bundle) {
    try {
      lifecycle.uninstall(bundle);
      return true;
    } catch (BundleException stuck) {
      return bundle.getState() == Bundle.UNINSTALLED;
    }
  }
}
