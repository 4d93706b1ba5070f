package weir.testkit;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import weir.command.Console;
import weir.command.Progress;
import weir.command.Terminal;

/**
 * A console for the test of a command, as in {@code command.run(console)}. It keeps what is
 * printed, and acts as if there were no terminal and no {@code --json}. Thread-safe.
 */
public final class RecordingConsole implements Console {
  private final List<String> out = new CopyOnWriteArrayList<>();
  private final List<String> err = new CopyOnWriteArrayList<>();

  /** The lines of the result so far. */
  public List<String> out() {
    return List.copyOf(out);
  }

  /** The warnings, notes and announcements so far. */
  public List<String> err() {
    return List.copyOf(err);
  }

  @Override
  public <T> T show(T result, Supplier<String> text) {
    out.addAll(text.get().lines().toList());
    return result;
  }

  @Override
  public boolean wantsJson() {
    return false;
  }

  @Override
  public void println(String text) {
    out.addAll((text + "\n").lines().toList());
  }

  @Override
  public void warn(String message) {
    err.add(message);
  }

  @Override
  public void note(String message) {
    err.add(message);
  }

  @Override
  public void announce(String message) {
    err.add(message);
  }

  @Override
  public void announceFailure(String message) {
    err.add(message);
  }

  @Override
  public Progress progress(String label) {
    return new Progress() {
      @Override
      public void update(long done, long total) {}

      @Override
      public Progress following(DoubleSupplier done) {
        return this;
      }

      @Override
      public void label(String text) {}

      @Override
      public void close() {}
    };
  }

  @Override
  public Optional<Terminal> terminal() {
    return Optional.empty();
  }

  @Override
  public String commandLine() {
    return "";
  }
}
