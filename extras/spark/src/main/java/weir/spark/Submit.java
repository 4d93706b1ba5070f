package weir.spark;

import java.io.IOException;
import org.apache.spark.SparkConf;

/** The driver for {@code spark-submit}: runs a Weir command line, with its sweeps on Spark. */
public final class Submit {
  private Submit() {}

  /** Takes Weir's launcher and its arguments, and exits with its code. */
  public static void main(String[] commandLine) throws IOException, InterruptedException {
    if (commandLine.length == 0) {
      refuse("Name the command to run.");
    }
    ProcessBuilder weir = new ProcessBuilder(commandLine).inheritIO();
    weir.environment().put("WEIR_SPARK_SOCKET", SweepServer.start(new SparkConf()).toString());
    try {
      Process process = weir.start();
      Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
      System.exit(process.waitFor());
    } catch (IOException e) {
      refuse("'" + commandLine[0] + "' cannot be started. Give the path of Weir's launcher first.");
    }
  }

  private static void refuse(String reason) {
    System.err.println(reason);
    System.err.println(
        "Usage: spark-submit [OPTION]... weir-spark.jar PATH/TO/weir compare ARG...");
    System.exit(2);
  }
}
