package weir.shell.gogo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.apache.felix.service.threadio.ThreadIO;

/**
 * Keeps what a plug-in prints to {@code System.out} out of the results. Gogo gives each thread its
 * own standard streams, which a new thread inherits, and undoes {@link System#setOut}.
 */
final class StrayOutput {
  private final ThreadIO threads;
  private final PrintStream err;

  StrayOutput(ThreadIO threads, OutputStream err) {
    this.threads = threads;
    this.err = new PrintStream(err, true, UTF_8);
  }

  /** Sends what this thread prints to standard error. */
  void divert() {
    threads.setStreams(InputStream.nullInputStream(), err, err);
  }

  /** Undoes this thread's last {@link #divert}. */
  void restore() {
    threads.close();
  }
}
