package weir.model.extension;

import java.lang.System.Logger.Level;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.util.tracker.ServiceTracker;

/** The registry of a framework, which follows its services without getting them. */
@Component(service = Extensions.class, immediate = true)
public final class Whiteboard extends Extensions {
  private static final String LOG_SERVICE = "org.osgi.service.log.LogService";

  private final BundleContext context;
  private final ServiceTracker<Object, Object> tracker;

  @Activate
  public Whiteboard(BundleContext context) throws InvalidSyntaxException {
    this.context = context;
    StringBuilder filter = new StringBuilder("(|");
    for (ExtensionPoint point : ExtensionPoint.values()) {
      filter.append("(objectClass=").append(point.service()).append(')');
    }
    tracker =
        new ServiceTracker<>(context, context.createFilter(filter.append(')').toString()), null) {
          @Override
          public Object addingService(ServiceReference<Object> service) {
            offer(context, service);
            return service;
          }

          @Override
          public void removedService(ServiceReference<Object> service, Object key) {
            Whiteboard.this.remove(key);
          }
        };
    tracker.open();
  }

  private void offer(BundleContext context, ServiceReference<Object> service) {
    Bundle bundle = service.getBundle();
    if (bundle == null) {
      return;
    }
    String name = Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation());
    BundleOrigin origin =
        new BundleOrigin(bundle.getBundleId(), name, bundle.getVersion().toString(), null);
    long id = (Long) service.getProperty(Constants.SERVICE_ID);
    Map<String, Object> properties = FrameworkUtil.asMap(service.getProperties());
    for (String type : (String[]) service.getProperty(Constants.OBJECTCLASS)) {
      ExtensionPoint point = ExtensionPoint.of(type).orElse(null);
      if (point != null) {
        register(
            service,
            new Extension<>(point, id, origin, properties, "", () -> context.getService(service)));
      }
    }
  }

  /** By reflection, since an optional import would miss a log service that is installed later. */
  @Override
  public void log(Level level, String message) {
    try {
      ServiceReference<?> service = context.getServiceReference(LOG_SERVICE);
      Bundle provider = service == null ? null : service.getBundle();
      if (provider != null) {
        int number = level == Level.ERROR ? 1 : level == Level.WARNING ? 2 : 3;
        provider
            .loadClass(LOG_SERVICE)
            .getMethod("log", int.class, String.class)
            .invoke(context.getService(service), number, message);
      }
    } catch (ReflectiveOperationException | RuntimeException | OutOfMemoryError e) {
      // A log that fails must not hide the fault, which its caller reports too.
    }
  }

  @Deactivate
  void close() {
    tracker.close();
  }
}
