package weir.shell.plugin.install;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;
import weir.shell.plugin.diagnosis.Diagnosis;
import weir.shell.plugin.jar.PluginJar;

/**
 * The steps in a plug-in's life. They run a stranger's code, so each has its own thread and a time
 * limit: neither an endless loop nor Ctrl-C leaves the framework's caller stuck or a step half
 * done.
 */
final class Lifecycle {
  private static final int LIMIT_SECONDS = 10;

  private final BundleContext context;
  private final Predicate<Bundle> isPlugin;

  Lifecycle(BundleContext context, Predicate<Bundle> isPlugin) {
    this.context = context;
    this.isPlugin = isPlugin;
  }

  Bundle install(String location, PluginJar jar) throws BundleException {
    // The framework would answer a location that it knows with the old bundle.
    String free = location;
    for (int copy = 2; context.getBundle(free) != null; copy++) {
      free = location + "#" + copy;
    }
    String chosen = free;
    return limited("install", () -> context.installBundle(chosen, jar.open()));
  }

  void start(Bundle bundle) throws BundleException {
    if (!Diagnosis.isFragment(bundle)) {
      limited(
          "start",
          () -> {
            bundle.start();
            return bundle;
          });
    }
  }

  void uninstall(Bundle bundle) throws BundleException {
    limited(
        "stop",
        () -> {
          bundle.uninstall();
          return release(bundle);
        });
  }

  /**
   * Moves the users of a bundle's old classes on. Only they are refreshed, and never Weir itself.
   */
  private Bundle release(Bundle bundle) throws InterruptedException {
    FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
    List<Bundle> old = List.of(bundle);
    if (wiring.getRemovalPendingBundles().contains(bundle)
        && wiring.getDependencyClosure(old).stream().allMatch(isPlugin)) {
      CountDownLatch refreshed = new CountDownLatch(1);
      wiring.refreshBundles(old, event -> refreshed.countDown());
      refreshed.await();
    }
    return bundle;
  }

  private static Bundle limited(String verb, Callable<Bundle> step) throws BundleException {
    CompletableFuture<Bundle> done = new CompletableFuture<>();
    Thread thread = new Thread(() -> complete(done, step), "weir-plugin-" + verb);
    thread.setDaemon(true);
    thread.start();
    try {
      return done.orTimeout(LIMIT_SECONDS, TimeUnit.SECONDS).join();
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof TimeoutException) {
        thread.interrupt();
        throw new BundleException("it did not " + verb + " within " + LIMIT_SECONDS + " s");
      }
      throw failed.getCause() instanceof BundleException refused
          ? refused
          : new BundleException("it did not " + verb, failed.getCause());
    }
  }

  private static void complete(CompletableFuture<Bundle> done, Callable<Bundle> step) {
    try {
      done.complete(step.call());
    } catch (Throwable thrown) {
      done.completeExceptionally(thrown);
    }
  }
}
