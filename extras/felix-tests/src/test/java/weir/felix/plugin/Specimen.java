package weir.felix.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import weir.felix.harness.Weir;

/**
 * Builds bundles of {@code plugins/Specimen.java} with javac alone, and none of Weir's own tools.
 */
final class Specimen {
  static final String CLASS = "specimen.Specimen";
  static final Path API = Weir.CHECKOUT.resolve("model.bundle/target/classes");
  static final Path RESOURCES = Weir.CHECKOUT.resolve("extras/felix-tests/src/test/resources");

  private static final Map<String, byte[]> CLASSES = compile();

  private final Map<String, byte[]> files = new TreeMap<>(CLASSES);
  private final Map<String, String> headers = new TreeMap<>();
  private String policy;
  private String fault = "none";

  /** A sound bundle, whose policy has the same name. */
  Specimen(String name) {
    policy = name;
    header("Manifest-Version", "1.0");
    header("Bundle-ManifestVersion", "2");
    header("Bundle-SymbolicName", name);
    header("Bundle-Version", "1.0.0");
    header("Import-Package", "weir.api;version=\"[1,2)\",weir.toolkit;version=\"[1,2)\"");
    header("Service-Component", "OSGI-INF/specimen.xml");
  }

  /** The version of the specimen that last decided a slot. */
  static String deciding() {
    return System.getProperty("specimen.deciding", "");
  }

  Specimen header(String name, String value) {
    headers.put(name, value);
    return this;
  }

  Specimen without(String... names) {
    headers.keySet().removeAll(List.of(names));
    return this;
  }

  Specimen version(String version) {
    return header("Bundle-Version", version);
  }

  Specimen policy(String name) {
    policy = name;
    return this;
  }

  Specimen fault(String name) {
    fault = name;
    return this;
  }

  Specimen embeddingTheApi() {
    files.putAll(filesIn(API, "weir/api"));
    files.putAll(filesIn(API, "weir/toolkit"));
    return without("Import-Package");
  }

  Path writeTo(Path file) throws IOException {
    return Files.write(file, bytes());
  }

  byte[] bytes() throws IOException {
    Manifest manifest = new Manifest();
    headers.forEach(manifest.getMainAttributes()::putValue);
    files.put("OSGI-INF/specimen.xml", component().getBytes(UTF_8));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        jar.putNextEntry(new JarEntry(file.getKey()));
        jar.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private String component() {
    return """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="specimen" init="1">
          <property name="weir.policy.name" value="%s"/>
          <property name="fault" value="%s"/>
          <property name="version" value="%s"/>
          <service><provide interface="weir.api.PolicyProvider"/></service>
          <implementation class="specimen.Specimen"/>
        </scr:component>
        """
        .formatted(policy, fault, headers.get("Bundle-Version"));
  }

  private static Map<String, byte[]> compile() {
    Path classes =
        Weir.CHECKOUT.resolve(
            "extras/felix-tests/target/specimen-" + System.getProperty("weir.fork", "1"));
    String source = RESOURCES.resolve("plugins/Specimen.java").toString();
    String[] arguments = {"-proc:none", "-cp", API.toString(), "-d", classes.toString(), source};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    Map<String, byte[]> compiled = filesIn(classes, "specimen");
    compiled.remove("specimen/Specimen$Missing.class");
    return compiled;
  }

  private static Map<String, byte[]> filesIn(Path root, String folder) {
    Map<String, byte[]> found = new TreeMap<>();
    try (Stream<Path> files = Files.list(root.resolve(folder))) {
      for (Path file : files.toList()) {
        found.put(folder + "/" + file.getFileName(), Files.readAllBytes(file));
      }
      return found;
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
