package weir.shell.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import org.jline.reader.LineReader;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;
import weir.shell.command.Screen;
import weir.shell.text.Letters;

/** The real terminal, which JLine opens only once something asks about it. */
public final class TerminalScreen implements Screen, AutoCloseable {
  private static final long POLL_MILLIS = 20;

  private final boolean keyboard;
  private final boolean interactive;
  private @Nullable Terminal terminal;
  private volatile @Nullable LineReader prompt;

  /**
   * Makes a screen without opening it.
   *
   * @param keyboard whether standard input is the terminal
   * @param interactive whether there will be a prompt
   */
  public TerminalScreen(boolean keyboard, boolean interactive) {
    this.keyboard = keyboard;
    this.interactive = interactive;
  }

  @Override
  public boolean interactive() {
    return interactive;
  }

  @Override
  public int columns() {
    int columns = keyboard ? terminal().getWidth() : 0;
    return columns > 0 ? columns : Screen.NONE.columns();
  }

  @Override
  public int rows() {
    int rows = keyboard ? terminal().getHeight() : 0;
    return rows > 0 ? rows : Screen.NONE.rows();
  }

  @Override
  public boolean awaitKey(Duration time) throws InterruptedException {
    if (!keyboard) {
      return Screen.NONE.awaitKey(time);
    }
    Attributes before = terminal().enterRawMode();
    try {
      NonBlockingReader keys = terminal().reader();
      boolean pressed = keys.read(Math.max(1, time.toMillis())) != NonBlockingReader.READ_EXPIRED;
      // An arrow key sends several codes, which must not reach the prompt.
      for (int code = 0; pressed && code >= 0; ) {
        code = keys.read(POLL_MILLIS);
      }
      return pressed;
    } catch (InterruptedIOException e) {
      Thread.interrupted();
      throw new InterruptedException();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      terminal().setAttributes(before);
    }
  }

  @Override
  public boolean printAbovePrompt(String line) {
    LineReader reader = prompt;
    if (reader == null || !reader.isReading()) {
      return false;
    }
    reader.printAbove(Letters.printable(line));
    return true;
  }

  void setPrompt(LineReader reader) {
    prompt = reader;
  }

  synchronized Terminal terminal() {
    if (terminal == null) {
      // JLine finds its providers through the context class loader.
      Thread thread = Thread.currentThread();
      ClassLoader before = thread.getContextClassLoader();
      thread.setContextClassLoader(Terminal.class.getClassLoader());
      try {
        terminal =
            TerminalBuilder.builder()
                .name("weir")
                .system(true)
                .providers("jni,exec")
                .dumb(true)
                .encoding(UTF_8)
                .nativeSignals(interactive)
                .build();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } finally {
        thread.setContextClassLoader(before);
      }
    }
    return terminal;
  }

  @Override
  public synchronized void close() throws IOException {
    if (terminal != null) {
      terminal.close();
    }
  }
}
