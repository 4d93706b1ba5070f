package weir.model.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a file's bytes stand for text.
 *
 * @param markLength the bytes of its byte-order mark
 * @param guessed whether nothing in the file tells its code page
 */
record Encoding(Charset charset, int markLength, boolean guessed) {
  private static final int HEAD = 512;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  /** Goes by a byte-order mark, the user's word, the bytes, and an XML declaration, in turn. */
  static Encoding of(byte[] bytes, @Nullable Charset given) {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);
    if (head.startsWith("\357\273\277")) {
      return new Encoding(UTF_8, 3, false);
    }
    if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
      return new Encoding(Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4, false);
    }
    if (head.startsWith("\377\376") || head.startsWith("\376\377")) {
      return new Encoding(head.startsWith("\377") ? UTF_16LE : UTF_16BE, 2, false);
    }
    if (given != null) {
      return new Encoding(given, 0, false);
    }
    if (mostlyZero(head, 0) != mostlyZero(head, 1)) {
      return new Encoding(mostlyZero(head, 0) ? UTF_16BE : UTF_16LE, 0, false);
    }
    // Editors re-save as UTF-8 and keep the declaration; other encodings are rarely valid UTF-8.
    Encoding utf8 = new Encoding(UTF_8, 0, false);
    if (utf8.fits(bytes)) {
      return utf8;
    }
    Matcher declared = DECLARED.matcher(head);
    if (declared.lookingAt()
        && Charset.isSupported(declared.group(1))
        && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
      return new Encoding(Charset.forName(declared.group(1)), 0, false);
    }
    return new Encoding(Charset.forName("windows-1252"), 0, true);
  }

  /** Whether the bytes are text in this encoding: all of them decode, and none to a NUL. */
  boolean fits(byte[] bytes) {
    CharsetDecoder decoder = charset.newDecoder();
    if (guessed) {
      decoder.onUnmappableCharacter(CodingErrorAction.REPLACE);
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, markLength, bytes.length - markLength);
    CharBuffer out = CharBuffer.allocate(HEAD);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
      for (int i = 0; i < out.position(); i++) {
        if (out.get(i) == 0) {
          return false;
        }
      }
    } while (result.isOverflow());
    return !result.isError();
  }

  private static boolean mostlyZero(String head, int parity) {
    int zeros = 0;
    for (int i = parity; i < head.length(); i += 2) {
      zeros += head.charAt(i) == 0 ? 1 : 0;
    }
    return zeros > head.length() / 4;
  }
}
