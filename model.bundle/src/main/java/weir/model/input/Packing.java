package weir.model.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** The ways in which a single file is compressed, each known by its first bytes. */
public enum Packing {
  GZIP("\\x1f\\x8b"),
  BZIP2("BZh[1-9](1AY&SY|\\x17rE8P)"),
  XZ("\\xfd7zXZ\\x00");

  /** How many bytes tell them apart. */
  public static final int MARK = 10;

  private final Pattern mark;

  Packing(String mark) {
    this.mark = Pattern.compile(mark);
  }

  public static Optional<Packing> of(byte[] content) {
    String head = new String(content, 0, Math.min(MARK, content.length), ISO_8859_1);
    return Arrays.stream(values()).filter(each -> each.mark.matcher(head).lookingAt()).findFirst();
  }

  /** The plain bytes, of all parts where a parallel packer has written several. */
  public InputStream unpack(InputStream in) throws IOException {
    return this == GZIP ? new GZIPInputStream(in, 1 << 16) : Libraries.unpack(this, in);
  }

  /** A class of its own, so that reading a plain file loads none of theirs. */
  private static final class Libraries {
    static InputStream unpack(Packing packing, InputStream in) throws IOException {
      return packing == XZ ? new XZInputStream(in) : new BZip2CompressorInputStream(in, true);
    }
  }
}
