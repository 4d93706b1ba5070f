package weir.shell.gogo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.Field;
import java.nio.channels.Channel;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import org.apache.felix.gogo.runtime.Pipe;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import weir.shell.command.Outlet;
import weir.shell.command.ShellConsole;

/** Connects Gogo's streams with the console. */
final class Streams {
  private Streams() {}

  /**
   * The console for the command that this thread runs. It goes through Gogo only where the command
   * is redirected: Gogo's channels close for good if an interrupted thread writes to them.
   */
  static ShellConsole current(ShellConsole session) {
    Process process = Process.Utils.current();
    ShellConsole console = session;
    if (isRedirected(process, 1)) {
      console = console.withOutput(writer(process, 1, "standard output"));
    }
    if (isRedirected(process, 2)) {
      console = console.withErrors(writer(process, 2, "standard error"));
    }
    return console;
  }

  /** Writes to the channel itself: the PrintStream that Gogo offers keeps a failure to itself. */
  private static Writer writer(Process process, int stream, String name) {
    try {
      Field field = Pipe.class.getDeclaredField("streams");
      field.setAccessible(true);
      WritableByteChannel channel = (WritableByteChannel) ((Channel[]) field.get(process))[stream];
      return new OutputStreamWriter(Outlet.failing(Channels.newOutputStream(channel), name), UTF_8);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This version of Gogo keeps its channels elsewhere", e);
    }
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
