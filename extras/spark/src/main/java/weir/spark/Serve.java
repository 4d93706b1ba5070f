package weir.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.apache.spark.SparkConf;

/** The driver that {@code compare --spark MASTER} starts. It ends with Weir, even a killed one. */
public final class Serve {
  private Serve() {}

  /** Takes the master's address and its own jar, and prints where it waits for a sweep. */
  public static void main(String[] arguments) throws IOException {
    SparkConf settings =
        new SparkConf()
            .setMaster(arguments[0])
            .set("spark.jars", Path.of(arguments[1]).toUri().toString());
    System.out.println("socket " + SweepServer.start(settings));
    // Weir reads no further, so whatever else is printed must not fill the pipe.
    System.setOut(System.err);
    // Stopping in the middle of a sweep would log a warning for every task that is left.
    Runtime.getRuntime().addShutdownHook(new Thread(System.err::close));
    System.in.transferTo(OutputStream.nullOutputStream());
    // Spark's shutdown hook ends the application, in the middle of a sweep too.
    System.exit(0);
  }
}
