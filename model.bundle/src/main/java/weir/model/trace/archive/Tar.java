package weir.model.trace.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import weir.model.input.BadInputException;
import weir.model.input.Limits;
import weir.model.input.UserFiles;

/**
 * Reads the regular files of a tar stream, with GNU's and POSIX's long names. The usual library
 * brings three more with it, which every start of the framework would have to install.
 */
final class Tar {
  static final int BLOCK = 512;

  private static final int SIZE = 124;
  private static final int CHECKSUM = 148;
  private static final int TYPE = 156;
  private static final int MAGIC = 257;
  private static final int PREFIX = 345;
  private static final int MOST_PADDING = 16 << 20;
  private static final Pattern PAX_PATH = Pattern.compile("(?m)^\\d+ path=(.*)$");

  private final InputStream in;
  private final String archive;
  private final LongConsumer counter;

  @SuppressWarnings("ArrayRecordComponent") // handed on at once, and never compared
  record Entry(String name, byte[] content) {}

  /** Tells the counter the size of each entry before it is unpacked. */
  Tar(InputStream in, String archive, LongConsumer counter) {
    this.in = in;
    this.archive = archive;
    this.counter = counter;
  }

  static boolean isHeader(byte[] block) {
    if (block.length < BLOCK) {
      return false;
    }
    long sum = 0;
    for (int i = 0; i < BLOCK; i++) {
      sum += i >= CHECKSUM && i < TYPE ? ' ' : Byte.toUnsignedInt(block[i]);
    }
    return sum == octal(block, CHECKSUM, TYPE - CHECKSUM);
  }

  /** The next file, or null at the end. */
  @Nullable Entry next() throws IOException {
    String longName = null;
    for (byte[] header = header(); header != null; header = header()) {
      String name = longName == null ? name(header) : longName;
      long size = octal(header, SIZE, 12);
      // Sizes that octal digits cannot hold are stored in binary.
      Limits.check(
          size < 0 ? Long.MAX_VALUE : size,
          Limits.FILE_BYTES,
          "bytes in a file",
          archive + ": " + name);
      counter.accept(size);
      byte[] content = read((int) size);
      read(Math.floorMod(-size, BLOCK));
      switch (header[TYPE]) {
        case 0, '0', '7' -> {
          return new Entry(name, content);
        }
        case 'L' -> longName = text(content, 0, content.length);
        case 'x' -> {
          Matcher path = PAX_PATH.matcher(new String(content, UTF_8));
          longName = path.find() ? path.group(1) : longName;
        }
        case '1', '2', 'S' -> {
          if (!UserFiles.isHidden(name)) {
            throw new BadInputException(
                "%s: %s is a link or a sparse file. Unpack the archive, and name the folder."
                    .formatted(archive, name));
          }
          longName = null;
        }
        default -> longName = null;
      }
    }
    return null;
  }

  private byte @Nullable [] header() throws IOException {
    byte[] header = read(BLOCK);
    if (isHeader(header)) {
      return header;
    }
    // Reading to the end makes gzip check its sum, and finds an archive that was appended.
    byte[] padding = in.readNBytes(MOST_PADDING);
    if (!isZero(header) || !isZero(padding) || in.read() >= 0) {
      throw new ZipException("Neither a header nor the end");
    }
    return null;
  }

  private byte[] read(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  private static boolean isZero(byte[] bytes) {
    return Arrays.equals(bytes, new byte[bytes.length]);
  }

  private static String name(byte[] header) {
    String prefix = text(header, MAGIC, 6).equals("ustar") ? text(header, PREFIX, 155) : "";
    return (prefix.isEmpty() ? "" : prefix + "/") + text(header, 0, 100);
  }

  private static long octal(byte[] block, int start, int length) {
    try {
      return Long.parseLong(text(block, start, length).strip(), 8);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  private static String text(byte[] block, int start, int most) {
    int length = 0;
    while (length < most && block[start + length] != 0) {
      length++;
    }
    return new String(block, start, length, UTF_8);
  }
}
