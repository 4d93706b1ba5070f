package weir.engine.experiment.remote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.experiment.Worker;
import weir.engine.experiment.result.Delivery;
import weir.model.text.Codec;

/**
 * The far end of a {@link Shipment}: given its folder, it turns job numbers into lines of results.
 * Its type holds only the JDK's classes, so that whoever embeds the framework needs none of Weir's.
 */
@Component(service = Function.class, property = "weir.role=sweep-worker")
public final class ShipmentService implements Function<Path, IntFunction<String>> {
  private final PolicyCatalog catalog;

  @Activate
  public ShipmentService(@Reference PolicyCatalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public IntFunction<String> apply(Path folder) {
    try {
      Worker worker = Shipment.open(folder, catalog);
      return job -> work(worker, job);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String work(Worker worker, int job) {
    try {
      Delivery delivery = worker.work(job, 1);
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      return Codec.COMPACT.toJson(delivery);
    } catch (InterruptedException e) {
      // No result: a job that was cut short must be tried again elsewhere, not count as failed.
      Thread.currentThread().interrupt();
      throw new CancellationException("Job " + job + " was interrupted");
    }
  }
}
