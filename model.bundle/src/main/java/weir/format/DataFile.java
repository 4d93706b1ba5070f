package weir.format;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;
import weir.api.BadInputException;

/** A user's file, for the length of one call. */
@ProviderType
public interface DataFile {
  /** Where it is, for a binary format. */
  Path path();

  /**
   * Some thousand characters after any leading blank and {@code #} lines; empty if it is no text.
   */
  String head();

  /** Its text, unpacked and decoded, with {@code \n} for each line end. Refuses a binary file. */
  String text();

  /** Tells the user of something that was passed over or guessed. */
  void warn(String sentence);

  /** A refusal to throw, which starts with the file's name and a line, counted from 1. */
  BadInputException problem(long line, String message);
}
