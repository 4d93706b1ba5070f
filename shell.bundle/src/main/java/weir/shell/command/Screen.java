package weir.shell.command;

import java.time.Duration;

/** The terminal that Weir may be running in. The defaults are those of having none. */
public interface Screen {
  /** No terminal. */
  Screen NONE = new Screen() {};

  /** Whether a person is typing commands at a prompt, so that more may follow. */
  default boolean interactive() {
    return false;
  }

  default int columns() {
    return 80;
  }

  default int rows() {
    return 24;
  }

  /** Waits for a key for some time at most, and tells whether one was pressed. */
  default boolean awaitKey(Duration time) throws InterruptedException {
    Thread.sleep(time.toMillis());
    return false;
  }

  /** Prints a line above the prompt, and tells whether there was one to print it above. */
  default boolean printAbovePrompt(String line) {
    return false;
  }
}
