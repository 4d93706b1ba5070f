package weir.model.trace.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.Limits;
import weir.model.input.UserFiles;

/** Holds Commons Compress's reader of tar streams to the limits, and to a proper end. */
final class Tar extends TarArchiveInputStream {
  static final int BLOCK = TarConstants.DEFAULT_RCDSIZE;
  private static final int SIZE = 124;
  private static final int TYPE = 156;
  private static final int MOST_PADDING = 16 << 20;

  private final String archive;
  private final LongConsumer counter;
  private int depth;

  /** Takes the name and content of a file. */
  interface Visitor {
    void accept(String name, byte[] content) throws IOException;
  }

  /** Tells the counter the size of each entry before it is unpacked. */
  Tar(InputStream in, String archive, LongConsumer counter) {
    super(in, BLOCK, "UTF-8");
    this.archive = archive;
    this.counter = counter;
  }

  static boolean isHeader(byte[] block) {
    try {
      return block.length >= BLOCK && TarUtils.verifyCheckSum(block);
    } catch (IllegalArgumentException noChecksum) {
      return false;
    }
  }

  void forEachFile(Visitor visitor) throws IOException {
    for (TarArchiveEntry entry = getNextEntry(); entry != null; entry = getNextEntry()) {
      String name = archive + ": " + entry.getName();
      count(name, entry.getRealSize());
      if (entry.isDirectory() || UserFiles.isHidden(entry.getName())) {
        continue;
      }
      if (entry.isLink() || entry.isSymbolicLink() || entry.isSparse()) {
        throw new BadInputException(
            Code.UNSUPPORTED,
            "",
            name + " is a link or a sparse file. Unpack the archive, and name the folder.");
      }
      visitor.accept(name, readAllBytes());
    }
    // Reading to the end makes the packer check its sum, and finds an archive that was appended.
    if (!isZero(in.readNBytes(MOST_PADDING)) || in.read() >= 0) {
      throw new IOException("More follows the end");
    }
  }

  /** The library calls this once more for each long name and extended header before an entry. */
  @Override
  public TarArchiveEntry getNextEntry() throws IOException {
    Limits.check(++depth, Limits.NESTING, "headers of one file", archive);
    TarArchiveEntry entry = super.getNextEntry();
    depth--;
    return entry;
  }

  /** The library takes a cut between two files for the end, and checks no sums. */
  @Override
  protected byte[] readRecord() throws IOException {
    byte[] block = super.readRecord();
    if (block == null ? !isAtEOF() : !(isHeader(block) || isZero(block))) {
      throw new IOException("Neither a header nor the end");
    }
    // It reads long names and extended headers whole, and never shows them as entries.
    if (block != null && "LKxXg".indexOf(block[TYPE]) >= 0) {
      count(archive, TarUtils.parseOctalOrBinary(block, SIZE, TarConstants.SIZELEN));
    }
    return block;
  }

  private void count(String name, long size) {
    Limits.check(size, Limits.FILE_BYTES, "bytes in a file", name);
    counter.accept(size);
  }

  private static boolean isZero(byte[] bytes) {
    return Arrays.equals(bytes, new byte[bytes.length]);
  }
}
