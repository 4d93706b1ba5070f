package weir.shell.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.ClosedChannelException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import weir.command.CommandFailure;

/**
 * A standard stream that nothing can close, and whose failures no {@code PrintWriter} can swallow.
 * It is no failure that a reader such as {@code head} leaves early.
 */
public final class Outlet extends OutputStream {
  /** As the system says it, and as the streams between Gogo's commands do. */
  private static final Pattern READER_LEFT = Pattern.compile("(?i)pipe|read end dead");

  private final OutputStream stream;
  private final Consumer<IOException> onFailure;

  public Outlet(OutputStream stream, Consumer<IOException> onFailure) {
    this.stream = stream;
    this.onFailure = onFailure;
  }

  /** One that fails the command whose output is lost, as on a full disk. */
  public static Outlet failing(OutputStream stream, String name) {
    return new Outlet(
        stream,
        lost -> {
          throw new CommandFailure(
              "Cannot write to " + name + ": " + lost.getMessage() + ".", lost);
        });
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    // A channel closes for good if an interrupted thread writes to it.
    boolean interrupted = Thread.interrupted();
    try {
      stream.write(bytes, offset, length);
    } catch (IOException e) {
      if (!(e instanceof ClosedChannelException) && !READER_LEFT.matcher(e.toString()).find()) {
        onFailure.accept(e);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
