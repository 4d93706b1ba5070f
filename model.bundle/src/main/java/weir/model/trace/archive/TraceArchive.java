package weir.model.trace.archive;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.Limits;
import weir.model.input.Packing;
import weir.model.input.UserFiles;

/**
 * A folder, a tar (compressed or not) or a zip. Nothing is written to disk. An interrupt ends the
 * reading with a {@link CancellationException}.
 */
public final class TraceArchive {
  /** What any archive may unpack to, however small it is. */
  private static final long ALLOWANCE = 256L << 20;

  private static final int BUFFER = 1 << 16;

  private final Path root;
  private final BiConsumer<String, byte[]> visitor;
  private long files;
  private long unpacked;
  private long stored;

  private TraceArchive(Path root, BiConsumer<String, byte[]> visitor) {
    this.root = root;
    this.visitor = visitor;
  }

  /** Whether a path holds other files, judged by its content. */
  public static boolean holdsFiles(Path path) {
    if (!Files.isRegularFile(path)) {
      return Files.isDirectory(path);
    }
    try (InputStream in = open(path)) {
      byte[] head = in.readNBytes(Tar.BLOCK);
      return Tar.isHeader(head) || isZip(head);
    } catch (IOException e) {
      return false; // reading it as text will say what is wrong
    }
  }

  /**
   * Hands over the name and content of each file but hidden ones. Archives in a folder are opened.
   */
  public static void forEachFile(Path path, BiConsumer<String, byte[]> visitor) {
    TraceArchive archive = new TraceArchive(path, visitor);
    for (Path file : Files.isDirectory(path) ? UserFiles.list(path) : List.of(path)) {
      try {
        archive.visit(file);
      } catch (FileSystemException e) {
        throw UserFiles.unreadable(file, e);
      } catch (IOException | IllegalArgumentException e) {
        throw new BadInputException(
            Code.DAMAGED, "", file + ": the archive is damaged or cut off. Copy it again.", e);
      }
    }
  }

  private void visit(Path file) throws IOException {
    stored += Files.size(file);
    try (InputStream in = open(file)) {
      byte[] head = peek(in, Tar.BLOCK);
      if (Tar.isHeader(head)) {
        visitTar(file, in);
      } else if (isZip(head)) {
        visitZip(file);
      } else {
        hand(file.toString(), readCounted(file.toString(), in));
      }
    }
  }

  private void visitTar(Path file, InputStream in) throws IOException {
    new Tar(in, file.toString(), this::count).forEachFile(this::hand);
  }

  private void visitZip(Path file) throws IOException {
    // Names that are not marked as UTF-8 are in any code page, and this one decodes them all.
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
        throw new BadInputException(
            Code.UNSUPPORTED, "", file + ": is a workbook, not text. Save the sheet as CSV.");
      }
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (!entry.isDirectory() && !UserFiles.isHidden(entry.getName())) {
          try (InputStream in = zip.getInputStream(entry)) {
            String name = file + ": " + entry.getName();
            byte[] content = readCounted(name, in);
            verify(entry, content);
            hand(name, content);
          }
        }
      }
    }
  }

  private static void verify(ZipEntry entry, byte[] content) throws ZipException {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    if (checksum.getValue() != entry.getCrc()) {
      throw new ZipException("Wrong checksum");
    }
  }

  /** Unpacks a compressed file within an archive here, where its bytes are counted. */
  private void hand(String name, byte[] content) throws IOException {
    byte[] plain = content;
    while (Packing.of(plain).isPresent()) {
      try (InputStream in = unpacking(new ByteArrayInputStream(plain))) {
        plain = readCounted(name, in);
      }
    }
    visitor.accept(name, plain);
  }

  private byte[] readCounted(String name, InputStream in) throws IOException {
    byte[] content = in.readNBytes(Limits.FILE_BYTES + 1);
    Limits.check(content.length, Limits.FILE_BYTES, "bytes in a file", name);
    count(content.length);
    return content;
  }

  private void count(long bytes) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
    unpacked += bytes;
    String name = root.toString();
    Limits.check(++files, Limits.FILES, "files", name);
    Limits.check(unpacked, Limits.UNPACKED_BYTES, "unpacked bytes", name);
    Limits.check(
        (unpacked - ALLOWANCE) / Math.max(1, stored),
        Limits.PACKING_RATIO,
        "unpacked bytes for each packed byte",
        name);
  }

  private static InputStream open(Path file) throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file));
    try {
      return unpacking(in);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static InputStream unpacking(InputStream in) throws IOException {
    Optional<Packing> packing = Packing.of(peek(in, Packing.MARK));
    return packing.isPresent() ? new BufferedInputStream(packing.get().unpack(in), BUFFER) : in;
  }

  private static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return head;
  }

  private static boolean isZip(byte[] head) {
    return head.length > 3 && head[0] == 'P' && head[1] == 'K' && head[2] == 3 && head[3] == 4;
  }
}
