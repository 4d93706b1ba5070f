package weir.shell.plugin.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import weir.api.BadInputException;
import weir.model.extension.JarWriter;

class JarCheckTest {
  private static final String HEADERS =
      "Bundle-SymbolicName: mine; singleton:=true\nBundle-Version: 1.2\n";

  @Test
  void readsABundlesNameAndVersion() throws IOException {
    byte[] bytes = jar(HEADERS, "mine/Mine.class");
    PluginJar jar = JarCheck.accept(bytes);

    assertThat(jar.symbolicName()).isEqualTo("mine");
    assertThat(jar.version()).isEqualTo("1.2.0");
    assertThat(jar.open()).hasBinaryContent(bytes);
  }

  @Test
  void refusesAJarThatIsCutOffAnywhere() throws IOException {
    byte[] whole = jar(HEADERS, "mine/Mine.class");
    for (int length = 0; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), "not a whole jar");
    }
  }

  @Test
  void refusesAJarWithAHole() throws IOException {
    byte[] bytes = jar(HEADERS, "mine/Mine.class");
    int content = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("Mine.class") + 14;
    Arrays.fill(bytes, content, content + 8, (byte) 0);
    assertRefused(bytes, "not a whole jar");
  }

  @Test
  void refusesWhatIsNoUsableBundle() throws IOException {
    assertRefused("<html>Not found</html>".getBytes(UTF_8), "nor a jar at all");
    assertRefused(jar("", "mine/Mine.class"), "not a bundle");
    assertRefused(JarWriter.pack(Map.of("a.txt", new byte[1])), "not a bundle");
    assertRefused(
        jar(HEADERS.replace("1.2", "1.0-SNAPSHOT"), "a"), "'1.0-SNAPSHOT' is no OSGi version");
    assertRefused(jar(HEADERS, "weir/api/Policy.class"), "own copy of Weir's API");
  }

  private static void assertRefused(byte[] bytes, String reason) {
    assertThatThrownBy(() -> JarCheck.accept(bytes))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(reason);
  }

  private static byte[] jar(String headers, String entry) throws IOException {
    return JarWriter.pack(
        Map.of(
            JarFile.MANIFEST_NAME,
            ("Manifest-Version: 1.0\n" + headers).getBytes(UTF_8),
            entry,
            "the quick brown fox jumps over the lazy dog".getBytes(UTF_8)));
  }
}
