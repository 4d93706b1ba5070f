package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weir.felix.harness.Result;
import weir.felix.harness.Weir;

/** Weir's bundles as plain jars, without any OSGi class. */
class ClassPathTest {
  private static final String PROGRAM =
      """
      import java.nio.file.Path;
      import weir.sim.*;
      public class Plain {
        public static void main(String[] arguments) {
          try (Weir weir = Weir.create()) {
            Scenario scenario = weir.scenario("paper").set("slots", "50");
            String idle = weir.catalog().offer(setup -> (slot, decision) -> { int edit = %d; });
            weir.newComparison(scenario).policies("dual", idle).seeds(2).out(Path.of("plain"), "").run();
            try (Run run = weir.open(scenario, "dual")) {
              run.step(10);
              run.save(Path.of("run.weir"));
            }
            weir.restore(Path.of("run.weir")).step(10);
          } catch (weir.api.BadInputException refusal) {
            System.err.println(refusal.getMessage());
            System.exit(2);
          }
        }
      }
      """;

  @TempDir Path home;

  @Test
  void identifiesCodeAsAFrameworkDoes() throws Exception {
    Files.createDirectory(home.resolve("jar"));
    try (JarFile runtime = new JarFile(Weir.RUNTIME.toFile())) {
      for (JarEntry entry : Collections.list(runtime.entries())) {
        if (entry.getName().matches("jar/(?!.*(osgi|felix|aQute)).*\\.jar")) {
          Files.copy(runtime.getInputStream(entry), home.resolve(entry.getName()));
        }
      }
    }
    runProgram(1).expect(0);
    Weir.in(home).run("compare paper dual --slots 50 --seeds 2 --out felix".split(" ")).expect(0);

    JsonObject plain = manifestOf("plain");
    JsonObject felix = manifestOf("felix");
    assertThat(plain.get("weir")).isEqualTo(felix.get("weir"));
    List<JsonElement> code = plain.getAsJsonArray("code").asList();
    assertThat(code)
        .filteredOn(felix.getAsJsonArray("code")::contains)
        .extracting(it -> it.getAsJsonObject().get("bundle").getAsString())
        .containsExactly("weir.engine", "weir.model", "weir.policy");
    assertThat(Weir.in(home).script("restore run.weir; step 10").expect(0).err()).isEmpty();

    runProgram(1).expect(0);
    assertThat(runProgram(2).expect(2).err()).contains("Plain is another build");
  }

  private Result runProgram(int edit) throws IOException {
    Path source = Files.writeString(home.resolve("Plain.java"), PROGRAM.formatted(edit));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Weir.in(home).launch(List.of(java, "-cp", "jar/*", source.toString())).finish();
  }

  private JsonObject manifestOf(String folder) throws IOException {
    return JsonParser.parseString(Files.readString(home.resolve(folder + "/experiment.json")))
        .getAsJsonObject();
  }
}
