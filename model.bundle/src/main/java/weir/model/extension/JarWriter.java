package weir.model.extension;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs jars whose bytes depend on their content alone, so that a hash identifies the code. */
public final class JarWriter {
  private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2020, 1, 1, 0, 0);

  private JarWriter() {}

  /** Packs files by their paths, of which one is the manifest's. */
  public static byte[] pack(Map<String, byte[]> files) throws IOException {
    List<String> paths = new ArrayList<>(files.keySet());
    paths.sort(
        Comparator.comparing((String path) -> !path.equals(JarFile.MANIFEST_NAME))
            .thenComparing(Comparator.naturalOrder()));
    return pack(paths, path -> Objects.requireNonNull(files.get(path)));
  }

  /** Packs entries in the given order. A path that ends in a slash is a folder. */
  static byte[] pack(List<String> paths, Function<String, byte[]> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String path : paths) {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        if (!path.endsWith("/")) {
          zip.write(content.apply(path));
        }
      }
    }
    return bytes.toByteArray();
  }
}
