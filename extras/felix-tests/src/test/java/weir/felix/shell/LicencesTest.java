package weir.felix.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import weir.felix.harness.Weir;

/** Keeps the package's table of licences true to the runtime. */
class LicencesTest {
  private static final Path FOLDER = Weir.CHECKOUT.resolve("cnf/package/licenses");

  @Test
  void theTableNamesAllThatIsBundledAndNothingElse() throws IOException {
    Set<String> bundled = new TreeSet<>();
    try (InputStream runtime = Files.newInputStream(Weir.RUNTIME)) {
      collect(runtime, bundled);
    }
    List<String> listed = inTable("`([\\w.]+)`");
    assertThat(bundled)
        .filteredOn(name -> listed.stream().noneMatch(prefix -> name.startsWith(prefix + ".")))
        .as("what has no licence in %s", FOLDER)
        .isEmpty();
    assertThat(listed)
        .filteredOn(prefix -> bundled.stream().noneMatch(name -> name.startsWith(prefix + ".")))
        .as("what is no longer bundled")
        .isEmpty();
    assertThat(inTable("]\\((.+?)\\)"))
        .isNotEmpty()
        .allMatch(file -> Files.exists(FOLDER.resolve(file)));
  }

  private static List<String> inTable(String pattern) throws IOException {
    return Files.readAllLines(FOLDER.resolve("README.md")).stream()
        .filter(line -> line.startsWith("|"))
        .flatMap(line -> Pattern.compile(pattern).matcher(line).results())
        .map(match -> match.group(1))
        .toList();
  }

  /** The packages of others' classes and the names of minified scripts, through all nested jars. */
  private static void collect(InputStream jar, Set<String> found) throws IOException {
    ZipInputStream entries = new ZipInputStream(jar);
    for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
      String name = entry.getName().replaceFirst("^META-INF/versions/\\d+/", "");
      int slash = name.lastIndexOf('/');
      if (name.endsWith(".jar")) {
        collect(entries, found);
      } else if (name.endsWith(".min.js")) {
        found.add(name.substring(slash + 1));
      } else if (name.endsWith(".class") && slash > 0 && !name.startsWith("weir/")) {
        found.add(name.substring(0, slash + 1).replace('/', '.'));
      }
    }
  }
}
