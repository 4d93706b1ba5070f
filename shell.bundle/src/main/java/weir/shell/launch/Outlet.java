package weir.shell.launch;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import weir.shell.command.CommandFailure;

/** A standard stream that nothing can close, and that remembers a failure to write. */
final class Outlet extends OutputStream {
  private final OutputStream stream;
  private volatile @Nullable IOException failure;

  Outlet(FileDescriptor descriptor) {
    stream = new FileOutputStream(descriptor);
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      stream.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
    }
  }

  /**
   * Fails if results were lost, as on a full disk. A reader such as {@code head} may leave early.
   */
  void check() {
    IOException lost = failure;
    if (lost != null && !String.valueOf(lost.getMessage()).contains("pipe")) {
      throw new CommandFailure("Cannot write to standard output: " + lost.getMessage() + ".", lost);
    }
  }
}
