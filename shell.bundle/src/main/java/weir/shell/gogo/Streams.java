package weir.shell.gogo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import weir.shell.command.Console;

/** Connects Gogo's streams with the console. */
final class Streams {
  private Streams() {}

  /**
   * The console for the command that this thread runs. It goes through Gogo only where the command
   * is redirected: Gogo's channels close for good if an interrupted thread writes to them.
   */
  static Console current(Console session) {
    Process process = Process.Utils.current();
    Console console = session;
    if (isRedirected(process, 1)) {
      console = console.withOutput(new OutputStreamWriter(process.out(), UTF_8));
    }
    if (isRedirected(process, 2)) {
      console = console.withErrors(new OutputStreamWriter(process.err(), UTF_8));
    }
    return console;
  }

  private static boolean isRedirected(Process process, int stream) {
    for (Job outer = process.job().parent(); outer != null; outer = outer.parent()) {
      if (!outer.processes().stream().allMatch(around -> around.isTty(stream))) {
        return true;
      }
    }
    return !process.isTty(stream);
  }

  /** Drops Gogo's own word on a failure inside a pipeline, which the session reports better. */
  static OutputStream withoutPipeReports(OutputStream err) {
    return new FilterOutputStream(err) {
      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        if (!new String(bytes, offset, length, UTF_8).startsWith("gogo: ")) {
          out.write(bytes, offset, length);
        }
      }
    };
  }
}
