package weir.shell.plugin.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Resource;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.Constants;
import weir.api.BadInputException;
import weir.model.extension.ExtensionPoint;

/** Has bnd describe compiled classes, as it would in a Maven build. */
final class Bnd {
  private static final Pattern IMPLEMENTATION =
      Pattern.compile("<implementation class=\"([^\"]+)\"");

  private Bnd() {}

  /**
   * Describes one of Weir's own components and discards the result, to have bnd's classes loaded.
   */
  static void rehearse(List<File> classPath) throws IOException {
    String path = "weir/shell/plugin/Plugins.class";
    try (InputStream sample = Objects.requireNonNull(Bnd.class.getResourceAsStream("/" + path))) {
      describe(Map.of(path, sample.readAllBytes()), classPath, "0", files -> "rehearsal");
    }
  }

  /** The classes, with their component descriptions and a manifest. */
  static Map<String, byte[]> wrap(Map<String, byte[]> classes, List<File> classPath, String version)
      throws IOException {
    return describe(classes, classPath, version, Bnd::symbolicName);
  }

  private static Map<String, byte[]> describe(
      Map<String, byte[]> classes,
      List<File> classPath,
      String version,
      Function<Map<String, byte[]>, String> naming)
      throws IOException {
    try (Builder builder = new Builder();
        Jar jar = new Jar("plug-in")) {
      classes.forEach((path, bytes) -> jar.putResource(path, new EmbeddedResource(bytes, 0)));
      builder.setJar(jar);
      builder.setClasspath(classPath.toArray(File[]::new));
      builder.setProperty(Constants.BUNDLE_VERSION, version);
      builder.setProperty(Constants.IMPORT_PACKAGE, "!org.jspecify.*, *");
      // A file without a package line works in Felix, though bnd takes it for a compile error.
      builder.setProperty("-fixupmessages", "The default package");
      builder.setProperty("-noimportjava", "true");
      builder.setProperty("-noextraheaders", "true");
      builder.setProperty("-removeheaders", "Bundle-Name, Private-Package");
      Manifest manifest = builder.calcManifest();
      if (!builder.getErrors().isEmpty()) {
        throw new BadInputException(
            "bnd cannot make a bundle of it:\n" + String.join("\n", builder.getErrors()));
      }
      Map<String, byte[]> files = contents(jar);
      manifest.getMainAttributes().putValue(Constants.BUNDLE_SYMBOLICNAME, naming.apply(files));
      ByteArrayOutputStream manifestBytes = new ByteArrayOutputStream();
      Jar.writeManifest(manifest, manifestBytes);
      files.put(JarFile.MANIFEST_NAME, manifestBytes.toByteArray());
      return files;
    } catch (BadInputException refused) {
      throw refused;
    } catch (Exception failure) {
      throw new IOException("bnd failed: " + failure, failure);
    }
  }

  private static Map<String, byte[]> contents(Jar jar) throws Exception {
    Map<String, byte[]> files = new TreeMap<>();
    for (Map.Entry<String, Resource> entry : jar.getResources().entrySet()) {
      try (InputStream content = entry.getValue().openInputStream()) {
        files.put(entry.getKey(), content.readAllBytes());
      }
    }
    return files;
  }

  /**
   * Named after the file's first extension, as is the jar of a scaffold: so either replaces the
   * other.
   */
  private static String symbolicName(Map<String, byte[]> files) {
    List<String> components =
        files.entrySet().stream()
            .filter(file -> file.getKey().startsWith("OSGI-INF/"))
            .map(file -> new String(file.getValue(), UTF_8))
            .toList();
    for (ExtensionPoint point : ExtensionPoint.values()) {
      Pattern property =
          Pattern.compile("name=\"" + point.key("name") + "\"[^>]* value=\"([^\"]*)\"");
      for (String description : components) {
        Matcher implementation = IMPLEMENTATION.matcher(description);
        Matcher name = property.matcher(description);
        if (implementation.find() && name.find()) {
          return SourceBundler.symbolicName(implementation.group(1), name.group(1));
        }
      }
    }
    throw new BadInputException(
        Arrays.stream(ExtensionPoint.values())
            .map(point -> point.serviceName() + " with @" + point.annotation())
            .collect(
                Collectors.joining(
                    ", ",
                    "it declares no policy or other extension. That takes a public class marked with @Component, which implements one of these and has its name in the annotation: ",
                    "")));
  }
}
