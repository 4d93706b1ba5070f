package weir.model.input;

import java.util.Locale;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;

/** How much Weir reads. Each limit lies well above real use, and well below the default heap. */
public final class Limits {
  /** Bytes of one text file, after unpacking. */
  public static final int FILE_BYTES = 128 << 20;

  /** Bytes of all files in an archive or a folder. They are read one by one. */
  public static final long UNPACKED_BYTES = 8L << 30;

  /** How many times its own size an archive may unpack to. Real ones stay under 50. */
  public static final int PACKING_RATIO = 300;

  /** Files in an archive or a folder. */
  public static final int FILES = 500_000;

  /** Levels of JSON, XML or GML inside one another. */
  public static final int NESTING = 64;

  /** Values of a JSON document, or elements and attributes of an XML document. */
  public static final int ELEMENTS = 3_000_000;

  /** Columns of a table or a trace. */
  public static final int COLUMNS = 250_000;

  /** Characters of one row of a table. */
  public static final int ROW_CHARACTERS = 4 << 20;

  /** Rows of a table. */
  public static final int ROWS = 3_000_000;

  /** Rows times columns of a table or a trace. */
  public static final int CELLS = 25_000_000;

  private Limits() {}

  /**
   * Refuses a count that is over its limit.
   *
   * @param what the thing counted, in the plural
   * @param where the file or key
   */
  public static void check(long count, long limit, String what, String where) {
    if (count > limit) {
      throw new BadInputException(
          Code.TOO_LARGE,
          "",
          String.format(
              Locale.ROOT, "%s: over the limit of %,d %s. Use a smaller one.", where, limit, what));
    }
  }
}
