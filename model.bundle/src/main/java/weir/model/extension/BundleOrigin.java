package weir.model.extension;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.model.input.Hashes;
import weir.model.input.UserFiles;

/**
 * The bundle that an extension comes from.
 *
 * @param id the framework's number for it, or -1 for a jar on the class path or a plain object
 * @param name its symbolic name, or else the package of the object
 * @param location the jar or folder, if it is on the class path
 */
public record BundleOrigin(long id, String name, String version, @Nullable Path location) {

  private static final Map<Path, String> HASHES = new ConcurrentHashMap<>();

  static BundleOrigin ofObject(Object service) {
    Class<?> host = service.getClass().getNestHost();
    String name = host.getPackageName().isEmpty() ? host.getName() : host.getPackageName();
    return new BundleOrigin(-1, name, "0.0.0", null);
  }

  /** The hash that {@link BundleContent} gives the same jar in a framework; empty without a jar. */
  public String sha256() {
    return location == null ? "" : HASHES.computeIfAbsent(location, BundleOrigin::hash);
  }

  private static String hash(Path location) {
    try (FileSystem zip =
        Files.isDirectory(location) ? null : FileSystems.newFileSystem(location)) {
      Path root = zip == null ? location : zip.getPath("/");
      try (Stream<Path> files = Files.walk(root)) {
        return sha256(
            files.filter(Files::isRegularFile).map(it -> UserFiles.relativeName(root, it)).toList(),
            name -> Hashes.sha256(root.resolve(name)));
      }
    } catch (IOException e) {
      throw UserFiles.unreadable(location, e);
    }
  }

  /** Leaves out what differs from one tool to the next that packs the same code. */
  static String sha256(List<String> entries, UnaryOperator<String> hashOf) {
    return Hashes.sha256(
        entries.stream()
            .filter(name -> !name.endsWith("/") && !name.startsWith("META-INF/maven/"))
            .filter(name -> !name.equals(JarFile.MANIFEST_NAME))
            .sorted()
            .map(name -> hashOf.apply(name) + " " + name + "\n")
            .collect(Collectors.joining()));
  }

  @Override
  public String toString() {
    return name + " " + version;
  }
}
