package weir.model.input;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;

/** A user's text file, in whatever encoding it was saved, and compressed or not. Immutable. */
public final class TextFile {
  private static final int HEAD = 4096;

  private final String name;
  private final byte[] stored;
  private final byte[] bytes;
  private final Encoding encoding;

  private TextFile(String name, byte[] stored, @Nullable Charset charset) {
    Limits.check(stored.length, Limits.FILE_BYTES, "bytes in a file", name);
    this.name = name;
    this.stored = stored;
    byte[] plain = Packing.of(stored).map(packing -> unpack(name, packing, stored)).orElse(stored);
    Encoding found = Encoding.of(plain, charset);
    boolean mixed = found.guessed() && MixedEncoding.holdsUtf8(plain);
    this.bytes = mixed ? MixedEncoding.asUtf8(plain, found.charset()) : plain;
    this.encoding = mixed ? new Encoding(StandardCharsets.UTF_8, 0, true) : found;
    if (!encoding.fits(bytes)) {
      boolean zip = bytes.length > 2 && bytes[0] == 'P' && bytes[1] == 'K';
      throw problem(
          zip
              ? "is a workbook or a zip archive, not text. Save it as CSV, or unpack it."
              : "is not text in %s: it is binary or damaged. Save it again as UTF-8 text."
                  .formatted(encoding.guessed() ? "a known encoding" : encoding.charset()));
    }
  }

  private TextFile(TextFile original, String text) {
    this.name = original.name;
    this.stored = original.stored;
    this.bytes = text.getBytes(StandardCharsets.UTF_8);
    this.encoding = new Encoding(StandardCharsets.UTF_8, 0, original.encodingGuessed());
  }

  public static TextFile read(Path file) {
    return read(file, null);
  }

  /** Reads a file, in the given encoding unless it has a byte-order mark. */
  public static TextFile read(Path file, @Nullable Charset charset) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(Code.FILE, "", file + ": is a folder. Give the name of a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      Limits.check(Files.size(file), Limits.FILE_BYTES, "bytes in a file", file.toString());
      return new TextFile(file.toString(), in.readNBytes(Limits.FILE_BYTES + 1), charset);
    } catch (IOException e) {
      throw UserFiles.unreadable(file, e);
    }
  }

  /** Takes over bytes that came from elsewhere, such as an archive. */
  public static TextFile of(String name, byte[] bytes) {
    return of(name, bytes, null);
  }

  public static TextFile of(String name, byte[] bytes, @Nullable Charset charset) {
    return new TextFile(name, bytes, charset);
  }

  /** What messages call the file. */
  public String name() {
    return name;
  }

  /** The text, without a byte-order mark, and with {@code \n} for every kind of line end. */
  public String text() {
    return decode(bytes.length).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Counts the lines of some kind, and stops at {@code most}. Far quicker than any parser. */
  public long lines(Predicate<String> counts, long most) {
    return new BufferedReader(reader()).lines().filter(counts).limit(most).count();
  }

  /** Some thousand characters after leading space and {@code #} lines, to recognise a format by. */
  public String head() {
    String start = decode(Math.min(bytes.length, HEAD)).stripLeading();
    if (!start.startsWith("#")) {
      return start;
    }
    StringBuilder head = new StringBuilder();
    new BufferedReader(reader())
        .lines()
        .dropWhile(line -> line.isBlank() || line.stripLeading().startsWith("#"))
        .takeWhile(line -> head.length() < HEAD)
        .forEach(line -> head.append(line, 0, Math.min(line.length(), HEAD)).append('\n'));
    return head.toString().stripLeading();
  }

  /** This file with other text, which must keep the lines in their places. */
  public TextFile rewritten(String text) {
    return new TextFile(this, text);
  }

  /** What follows the last line end; empty too if that is more than a few thousand characters. */
  public String unendedLine() {
    int start = Math.max(encoding.markLength(), bytes.length - HEAD);
    String tail = new String(bytes, start, bytes.length - start, encoding.charset());
    int end = Math.max(tail.lastIndexOf('\n'), tail.lastIndexOf('\r'));
    return end < 0 ? "" : tail.substring(end + 1);
  }

  /** The text with its own line ends, for reading without a second copy in memory. */
  public Reader reader() {
    int skipped = encoding.markLength();
    return new InputStreamReader(
        new ByteArrayInputStream(bytes, skipped, bytes.length - skipped), encoding.charset());
  }

  /** Whether the file is not Unicode and names no code page, so that windows-1252 was assumed. */
  public boolean encodingGuessed() {
    return encoding.guessed();
  }

  /** The hash of the file as it is stored. */
  String sha256() {
    return Hashes.sha256(stored);
  }

  /** A refusal that starts with the file's name. */
  public BadInputException problem(String message) {
    return problem(Code.SYNTAX, message);
  }

  public BadInputException problem(Code code, String message) {
    return new BadInputException(code, "", name + ": " + message);
  }

  /** A refusal that starts with the file's name and a line, counted from 1. */
  public BadInputException problem(long line, String message) {
    return new BadInputException(Code.SYNTAX, "", name + ", line " + line + ": " + message);
  }

  private String decode(int end) {
    return new String(
        bytes, encoding.markLength(), end - encoding.markLength(), encoding.charset());
  }

  private static byte[] unpack(String name, Packing packing, byte[] packed) {
    try (InputStream in = packing.unpack(new ByteArrayInputStream(packed))) {
      byte[] unpacked = in.readNBytes(Limits.FILE_BYTES);
      long size = unpacked.length + (in.read() < 0 ? 0L : 1L);
      Limits.check(size, Limits.FILE_BYTES, "bytes in an unpacked file", name);
      return unpacked;
    } catch (IOException e) {
      throw new BadInputException(
          Code.DAMAGED,
          "",
          name + ": the compressed data is damaged or cut off. Copy it again.",
          e);
    }
  }
}
