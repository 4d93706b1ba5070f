package weir.shell.plugin.jar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import weir.api.BadInputException;
import weir.model.extension.ExtensionPoint;

/** Refuses a jar that must not reach the framework, where it would stop a working version. */
public final class JarCheck {
  /** A class of each API package, whose presence in a bundle shows an embedded copy. */
  public static final List<String> API_CLASSES =
      Stream.concat(
              Stream.of("weir.api.Policy", "weir.toolkit.Scheduler", "weir.sim.Catalog"),
              Arrays.stream(ExtensionPoint.values()).map(ExtensionPoint::service))
          .map(type -> type.replace('.', '/') + ".class")
          .toList();

  /** Why a bundle with one of the {@link #API_CLASSES} is of no use. */
  public static final String EMBEDDED_API =
      "it embeds its own copy of Weir's API, whose classes are not the ones that Weir runs. Leave"
          + " the packages weir.* out of the jar, and import them";

  /** Why a plain jar is of no use. */
  public static final String NO_BUNDLE =
      "it is not a bundle: its manifest has no Bundle-SymbolicName. Build it with bnd, as"
          + " the project that 'scaffold' writes does, or load the plug-in's .java file";

  private static final long MOST_UNPACKED = 2L << 30;

  private JarCheck() {}

  /**
   * Checks that the bytes are a whole bundle.
   *
   * @throws BadInputException with the reason, which does not name the file
   */
  public static PluginJar accept(byte[] bytes) throws IOException {
    // Only a file can be read by its directory, which is written last and so shows a jar to be
    // whole.
    Path copy = Files.createTempFile("weir-plugin", ".jar");
    try {
      Files.write(copy, bytes);
      return inspect(copy, bytes);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private static PluginJar inspect(Path copy, byte[] bytes) {
    try (JarFile jar = new JarFile(copy.toFile(), false)) {
      checkEntries(jar);
      Attributes headers =
          Objects.requireNonNullElse(jar.getManifest(), new Manifest()).getMainAttributes();
      String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (name == null) {
        throw new BadInputException(NO_BUNDLE);
      }
      if (API_CLASSES.stream().anyMatch(entry -> jar.getEntry(entry) != null)) {
        throw new BadInputException(EMBEDDED_API);
      }

      return new PluginJar(name.replaceFirst(";.*", "").strip(), version(headers), bytes);
    } catch (IOException | IllegalArgumentException unreadable) {
      boolean startsAsZip = bytes.length < 2 || (bytes[0] == 'P' && bytes[1] == 'K');
      throw new BadInputException(
          startsAsZip
              ? "it is not a whole jar, but cut off or damaged ("
                  + unreadable.getMessage()
                  + "). Copy or build it again"
              : "it is not a bundle, nor a jar at all. Give a bundle jar or a .java file",
          unreadable);
    }
  }

  private static String version(Attributes headers) {
    String version = headers.getValue(Constants.BUNDLE_VERSION);
    try {
      return Version.parseVersion(version).toString();
    } catch (IllegalArgumentException malformed) {
      throw new BadInputException(
          "its Bundle-Version '" + version + "' is no OSGi version. Give one such as 1.0.0",
          malformed);
    }
  }

  /** A download may give a file its full length before its content. */
  private static void checkEntries(JarFile jar) throws IOException {
    long unpacked = 0;
    byte[] buffer = new byte[1 << 16];
    for (JarEntry entry : Collections.list(jar.entries())) {
      try (CheckedInputStream content =
          new CheckedInputStream(jar.getInputStream(entry), new CRC32())) {
        for (int count = 0; count >= 0; count = content.read(buffer)) {
          unpacked += count;
          if (unpacked > MOST_UNPACKED) {
            throw new BadInputException("it unpacks to more than 2 GB, the limit for a plug-in");
          }
        }
        if (content.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("wrong checksum of " + entry.getName());
        }
      }
    }
  }
}
