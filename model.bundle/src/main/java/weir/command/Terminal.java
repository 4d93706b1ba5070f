package weir.command;

import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/** The terminal, for a command that draws. Use it only on the command's own thread. */
@ProviderType
public interface Terminal {
  /** Its present width, in characters. */
  int columns();

  /** Its present height, in lines. */
  int rows();

  /** Prints text as it is, with its ANSI codes. */
  void draw(String text);

  /** Waits for a key for some time at most, and tells whether one was pressed. */
  boolean awaitKey(Duration time) throws InterruptedException;
}
