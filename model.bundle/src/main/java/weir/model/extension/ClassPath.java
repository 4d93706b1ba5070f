package weir.model.extension;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.model.guard.PluginFault;
import weir.model.input.TextFile;
import weir.model.input.Xml;
import weir.model.input.XmlElement;

/** The bundles on a plain class path, and the Declarative Services components that they list. */
public final class ClassPath {
  private ClassPath() {}

  /** The bundle that a class was loaded from, if its jar or folder is one. */
  public static Optional<BundleOrigin> bundleOf(Class<?> type) {
    String entry = type.getName().replace('.', '/') + ".class";
    URL url = type.getResource("/" + entry);
    try {
      return url == null
          ? Optional.empty()
          : Optional.ofNullable(Jar.around(url, entry)).map(Jar::origin);
    } catch (IOException noManifest) {
      return Optional.empty();
    }
  }

  static List<Declared> components(ClassLoader loader) {
    List<Declared> found = new ArrayList<>();
    try {
      for (URL manifest : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
        Jar jar = Jar.around(manifest, JarFile.MANIFEST_NAME);
        if (jar != null) {
          jar.addComponents(loader, found);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the class path: " + e.getMessage(), e);
    }
    return found;
  }

  /** A bundle's jar or folder, by the URL that its entries start with. */
  private record Jar(String root, BundleOrigin origin, String descriptors) {
    static @Nullable Jar around(URL url, String entry) throws IOException {
      String root = url.toString().substring(0, url.toString().length() - entry.length());
      Attributes headers =
          new Manifest(new ByteArrayInputStream(read(root + JarFile.MANIFEST_NAME)))
              .getMainAttributes();
      String name = headers.getValue("Bundle-SymbolicName");
      if (name == null) {
        return null;
      }
      String file = root.replaceFirst("^jar:(.*)!/$", "$1");
      return new Jar(
          root,
          new BundleOrigin(
              -1,
              name.replaceFirst(";.*", "").strip(),
              Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0"),
              file.matches("file:[^!]*") ? Path.of(URI.create(file)) : null),
          Objects.requireNonNullElse(headers.getValue("Service-Component"), ""));
    }

    void addComponents(ClassLoader loader, List<Declared> found) throws IOException {
      for (String entry : entries()) {
        byte[] xml;
        try {
          xml = read(root + entry);
        } catch (FileNotFoundException missing) {
          // A framework passes over it too.
          continue;
        }
        // Most components are no extensions, or commands, which are of no use without a shell.
        String text = new String(xml, StandardCharsets.UTF_8);
        if (Arrays.stream(ExtensionPoint.values())
            .filter(it -> it != ExtensionPoint.COMMAND)
            .anyMatch(it -> text.contains(it.service()))) {
          XmlElement top = Xml.parse(TextFile.of(root + entry, xml));
          Stream.concat(Stream.of(top), top.descendants("component").stream())
              .filter(component -> component.child("implementation").isPresent())
              .forEach(component -> found.add(new Declared(component, origin, loader)));
        }
      }
    }

    /** The header's paths, of which the last part may have wildcards. */
    private List<String> entries() throws IOException {
      List<String> entries = new ArrayList<>();
      Path location = origin.location();
      for (String listed : descriptors.split("\\s*,\\s*", -1)) {
        if (listed.contains("*") && location != null) {
          try (FileSystem zip =
              Files.isDirectory(location) ? null : FileSystems.newFileSystem(location)) {
            String folder = listed.substring(0, listed.lastIndexOf('/') + 1);
            Path inside = zip == null ? location.resolve(folder) : zip.getPath("/", folder);
            if (Files.isDirectory(inside)) {
              try (DirectoryStream<Path> files =
                  Files.newDirectoryStream(inside, listed.substring(folder.length()))) {
                files.forEach(file -> entries.add(folder + file.getFileName()));
              }
            }
          }
        } else if (!listed.isEmpty()) {
          entries.add(listed);
        }
      }
      return entries;
    }
  }

  private static byte[] read(String url) throws IOException {
    try (InputStream in = URI.create(url).toURL().openStream()) {
      return in.readAllBytes();
    }
  }

  /** A component, whose class is loaded and made on first use. */
  static final class Declared {
    private final XmlElement component;
    private final BundleOrigin origin;
    private final ClassLoader loader;
    private final String implementation;
    private @Nullable Object instance;

    Declared(XmlElement component, BundleOrigin origin, ClassLoader loader) {
      this.component = component;
      this.origin = origin;
      this.loader = loader;
      implementation =
          component.child("implementation").flatMap(it -> it.attribute("class")).orElse("");
    }

    boolean isFor(Object key) {
      return implementation.equals(
          key instanceof Declared other ? other.implementation : key.getClass().getName());
    }

    List<ExtensionPoint> points() {
      return component.descendants("provide").stream()
          .filter(provide -> !component.attribute("enabled").orElse("").equals("false"))
          .flatMap(provide -> ExtensionPoint.of(provide.attribute("interface").orElse("")).stream())
          .toList();
    }

    Extension<?> as(ExtensionPoint point, long id) {
      Map<String, Object> properties = new HashMap<>();
      for (XmlElement property : component.children("property")) {
        properties.put(
            property.attribute("name").orElse(""),
            property
                .attribute("value")
                .map(List::of)
                .orElseGet(() -> property.text().lines().map(String::strip).toList()));
      }
      boolean simple =
          component.children("reference").isEmpty()
              && component.attribute("activate").isEmpty()
              && component.attribute("activation-fields").isEmpty()
              && component.attribute("init").orElse("").matches("0?")
              && !component.attribute("configuration-policy").orElse("").equals("require");
      String obstacle =
          "%s needs an OSGi framework, to be activated or given services. Make it yourself, and offer the object."
              .formatted(implementation);
      return new Extension<>(point, id, origin, properties, simple ? "" : obstacle, this::instance);
    }

    private synchronized Object instance() {
      try {
        if (instance == null) {
          instance = loader.loadClass(implementation).getConstructor().newInstance();
        }
        return instance;
      } catch (ReflectiveOperationException e) {
        throw PluginFault.of(Objects.requireNonNullElse(e.getCause(), e));
      }
    }
  }
}
