package weir.spark;

import java.io.Serializable;
import java.nio.file.Path;
import org.apache.spark.SparkFiles;
import scala.Function1;
import scala.collection.Iterator;

/** What an executor does with a partition, which holds one job. */
final class SweepTask implements Function1<Iterator<Integer>, String>, Serializable {
  private static final long serialVersionUID = 1L;

  private final String shipment;

  SweepTask(String shipment) {
    this.shipment = shipment;
  }

  @Override
  public String apply(Iterator<Integer> jobs) {
    Path zip = Path.of(SparkFiles.get(shipment));
    int job = jobs.next();
    Thread thread = Thread.currentThread();
    ClassLoader sparks = thread.getContextClassLoader();
    // Otherwise Weir would find Spark's XML parsers, where a local sweep uses the JDK's.
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    try {
      return EmbeddedWeir.workerFor(zip).apply(job);
    } finally {
      thread.setContextClassLoader(sparks);
    }
  }
}
