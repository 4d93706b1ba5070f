package weir.model.input;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** UTF-8 to which another editor has added letters in its own code page. */
final class MixedEncoding {
  private MixedEncoding() {}

  /** Whether it has a Western accent in UTF-8. In a code page, those two bytes are no word. */
  static boolean holdsUtf8(byte[] bytes) {
    return IntStream.range(1, bytes.length)
        .anyMatch(at -> bytes[at - 1] == (byte) 0xC3 && (bytes[at] & 0xC0) == 0x80);
  }

  /** Keeps what is UTF-8, and reads each other byte in the code page. */
  static byte[] asUtf8(byte[] bytes, Charset codePage) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, codePage));
    }
    return out.flip().toString().getBytes(StandardCharsets.UTF_8);
  }
}
