package weir.felix.house;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md, checked on the main sources. */
class ArchitectureTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("weir.checkout"));
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (?:static )?(weir[.a-z]*)\\.[A-Z]");

  @Test
  void packagesFormNoCircle() throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (String bundle : List.of("model", "engine", "policy", "shell")) {
      sources(bundle)
          .forEach(
              (type, text) ->
                  uses.computeIfAbsent(
                          type.substring(0, type.lastIndexOf('.')), name -> new TreeSet<>())
                      .addAll(imports(text)));
    }
    assertThat(uses.get("weir.toolkit")).contains("weir.api");
    uses.forEach((name, used) -> used.remove(name));
    // What uses nothing that is left can be in no circle.
    while (uses.values().removeIf(used -> Collections.disjoint(used, uses.keySet()))) {
      uses.values().forEach(used -> used.retainAll(uses.keySet()));
    }
    assertThat(uses).isEmpty();
  }

  @Test
  void builtInPoliciesUseThePublicApiAlone() throws IOException {
    assertThat(
            sources("policy").values().stream()
                .flatMap(text -> imports(text).stream())
                .filter(name -> !name.startsWith("weir.policy")))
        .containsOnly("weir.api", "weir.toolkit");
  }

  @Test
  void theEngineNamesNoPolicyAndPrintsNothing() throws IOException {
    Pattern forbidden =
        Pattern.compile(
            "System\\.(out|err)|printStackTrace|\"(cluster|dual|heuristic|lean|two-timescale|learn-and-adapt)\"");
    assertThat(sources("engine"))
        .isNotEmpty()
        .allSatisfy((type, text) -> assertThat(forbidden.matcher(text).find()).as(type).isFalse());
  }

  private static List<String> imports(String text) {
    return IMPORT.matcher(text).results().map(found -> found.group(1)).toList();
  }

  /** A bundle's sources, by the names of their types. */
  private static Map<String, String> sources(String bundle) throws IOException {
    Path root = CHECKOUT.resolve(bundle + ".bundle/src/main/java");
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '.');
        sources.put(name.substring(0, name.length() - ".java".length()), Files.readString(file));
      }
    }
    return sources;
  }
}
