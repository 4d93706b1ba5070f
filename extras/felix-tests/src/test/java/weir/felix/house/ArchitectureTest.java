package weir.felix.house;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md, checked on the main sources. */
class ArchitectureTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("weir.checkout"));
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (?:static )?(weir[.a-z]*)\\.[A-Z]");

  @Test
  void packagesFormNoCycle() throws IOException {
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
    // What uses nothing that is left can be in no cycle.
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

  @Test
  void theShellReachesTheEngineOnlyThroughThePublicApi() throws IOException {
    assertThat(sources("shell"))
        .isNotEmpty()
        .allSatisfy((type, text) -> assertThat(text).as(type).doesNotContain("weir.engine."));
    assertThat(manifest("shell.bundle", "Import-Package"))
        .contains("weir.sim")
        .doesNotContain("weir.engine");
    assertThat(manifest("engine.bundle", "Export-Package"))
        .startsWith("weir.sim;")
        .doesNotContain("weir.engine");
  }

  @Test
  void theModelKnowsNothingOfTheOtherBundles() throws IOException {
    assertThat(manifest("model.bundle", "Import-Package"))
        .doesNotContain("weir.engine", "weir.sim", "weir.shell");
  }

  @Test
  void theReproductionStandsOnThePublicApiAlone() throws IOException {
    assertThat(manifest("extras/reproduce", "Import-Package"))
        .contains("weir.sim")
        .doesNotContain("weir.model", "weir.engine", "weir.shell");
    assertThat(manifest("extras/reproduce", "Export-Package")).isEmpty();
  }

  @Test
  void modelAndEngineNameNoCommandOrFlag() throws IOException {
    Pattern named =
        Pattern.compile(
            "(?m)(^ *[*/].*|\".*)(?<![\\w-])--[a-z]{2}|\\bweir [a-z]+ (paper|SCENARIO)|['`](run|open|step|play|swap|save|restore|compare|merge|describe|load|verify|scaffold|policies)\\b");
    Map<String, String> sources = sources("model");
    sources.putAll(sources("engine"));
    // The extension point of commands has to say what the shell adds, and format 1 stores one flag.
    sources.keySet().removeIf(type -> type.startsWith("weir.command."));
    sources.replaceAll((type, text) -> text.replace("BEFORE_SETTING = \"--set\"", ""));
    assertThat(sources)
        .allSatisfy(
            (type, text) ->
                assertThat(named.matcher(text).results().map(MatchResult::group))
                    .as(type)
                    .isEmpty());
  }

  @Test
  void noClassNameStandsTwice() throws IOException {
    List<String> names = new ArrayList<>();
    for (String bundle : List.of("model", "engine", "policy", "shell")) {
      sources(bundle).keySet().forEach(type -> names.add(type.replaceFirst(".*\\.", "")));
    }
    assertThat(names).filteredOn(name -> !name.equals("package-info")).doesNotHaveDuplicates();
  }

  /** A header of the bundle that a module has built. */
  private static String manifest(String module, String header) throws IOException {
    try (Stream<Path> files = Files.list(CHECKOUT.resolve(module).resolve("target"));
        JarFile jar =
            new JarFile(
                files
                    .filter(it -> it.getFileName().toString().matches("weir-[a-z]+-[\\d.]+jar"))
                    .findFirst()
                    .orElseThrow()
                    .toFile())) {
      return Objects.toString(jar.getManifest().getMainAttributes().getValue(header), "");
    }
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
