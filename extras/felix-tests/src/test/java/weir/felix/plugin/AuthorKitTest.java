package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.felix.harness.Weir;

class AuthorKitTest extends InFelix {
  @ParameterizedTest
  @CsvSource({
    "my-policy, MyPolicy",
    "policy, MyPolicy",
    "class, Class",
    "Weir.policy_2, WeirPolicy2",
    "x, X"
  })
  void aScaffoldsSourceLoadsAsItIs(String name, String className) throws Exception {
    Path source =
        scaffold(name, "with spaces").resolve("src/main/java/policies/" + className + ".java");

    load(source).expect(0);

    run("open paper --policy " + name + "; step 50");
    assertUndisturbed();
    String bundle =
        run("policies " + name + " --json")
            .json()
            .getAsJsonArray("policies")
            .get(0)
            .getAsJsonObject()
            .get("bundle")
            .getAsString();
    assertThat(home.resolve("with spaces/" + name + "/pom.xml"))
        .content()
        .contains("Bundle-SymbolicName: " + bundle + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../up", "a/b", "2fast", "two words", "größe", "dot.", "a:b", "dual"})
  void anOddNameIsRefusedAndNothingIsWritten(String name) throws Exception {
    Path into = home.resolve("refused");
    assertThat(felix.run("scaffold '" + name + "' --into '" + into + "'").expect(2).err())
        .contains(name);
    assertThat(into).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"command", "observer", "topology", "trace", "value"})
  void theScaffoldOfEveryKindLoadsAsItIsUnderTheBundleNameOfItsProject(String kind)
      throws Exception {
    String name = "new-" + kind;
    JsonObject made =
        run("scaffold %s --kind %s --json --into '%s'".formatted(name, kind, home)).json();
    assertThat(made.get(kind).getAsString()).isEqualTo(name);

    assertThat(load(Path.of(made.get("source").getAsString())).expect(0).out())
        .containsPattern("Loaded %s.* '%s'".formatted(kind, name));

    String pom = Files.readString(home.resolve(name + "/pom.xml"));
    assertThat(felix.bundle(pom.replaceFirst("(?s).*Bundle-SymbolicName: (\\S+).*", "$1")))
        .isNotNull();
    run("unload " + name);
  }

  @ParameterizedTest
  @CsvSource({
    "mine --kind format, --kind: 'format' is none of policy",
    "run --kind command, built-in command",
    "lean --kind policy, built-in policy"
  })
  void anUnknownKindOrABuiltInsNameIsRefused(String arguments, String reason) throws Exception {
    Path into = home.resolve("refused");
    assertThat(felix.run("scaffold " + arguments + " --into '" + into + "'").expect(2).err())
        .contains(reason);
    assertThat(into).doesNotExist();
  }

  @Test
  void aScaffoldOverwritesNothing() throws Exception {
    Path pom = Files.writeString(scaffold("twice", "projects").resolve("pom.xml"), "mine");

    assertThat(
            felix.run("scaffold twice --into '" + home.resolve("projects") + "'").expect(2).err())
        .contains("exists already");
    assertThat(felix.run("scaffold inner --into '" + pom + "'").expect(2).err())
        .contains("cannot be written");
    assertThat(pom).hasContent("mine");
  }

  @Test
  void aScaffoldUsesTheVersionsThatWeirIsBuiltWith() throws Exception {
    String parent = Files.readString(Weir.CHECKOUT.resolve("cnf/pom.xml"));
    String pom = Files.readString(scaffold("versions", "projects").resolve("pom.xml"));

    assertThat(pom)
        .doesNotContain("<scope>system")
        .containsPattern("<version>[\\d.]+-\\p{XDigit}{12}<");
    // That of the kit is the only version with a hash.
    assertThat(Pattern.compile("<version>([^-<]*<)/version>").matcher(pom).results())
        .hasSize(7)
        .allSatisfy(version -> assertThat(parent).contains("version>" + version.group(1)));
  }

  @Test
  void theGuidesCodeKeepsTheContractAndShortensQueues() throws Exception {
    String guide = Files.readString(Weir.CHECKOUT.resolve("docs/writing-policies.md"));
    List<String> code =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(guide)
            .results()
            .map(block -> block.group(1))
            .toList();
    assertThat(code).hasSize(3);
    Path mine = scaffold("mine", "guide").resolve("src/main/java/policies/Mine.java");
    Files.writeString(mine, Files.readString(mine).replaceFirst("return epsilon.*\n", code.get(0)));

    load(mine).expect(0);
    String integral = code.get(1).replace("public void save", code.get(2) + "public void save");
    load(Files.writeString(home.resolve("Integral.java"), integral)).expect(0);

    assertThat(run("verify integral").lines())
        .hasSize(4)
        .allMatch(line -> line.startsWith("passed"));
    double plain = result("two-timescale").get("backlog").getAsDouble();
    assertThat(result("mine").get("backlog").getAsDouble()).isLessThan(plain / 2);
    assertThat(result("integral").get("backlog").getAsDouble()).isLessThan(plain / 2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2, 3, 4, 5})
  void aFactorInTheScaffoldActsAsThatEpsilonWouldAlsoOnSeveralInstances(double factor)
      throws Exception {
    Path source =
        scaffold("scaled", "factor " + factor).resolve("src/main/java/policies/Scaled.java");
    assertThat(source).content().containsOnlyOnce("return epsilon * ");
    Files.writeString(
        source,
        Files.readString(source).replace("return epsilon", "return " + factor + " * epsilon"));
    load(source).expect(0);

    assertThat(run("verify scaled").lines()).hasSize(4).allMatch(line -> line.startsWith("passed"));
    // With this epsilon, the product has the bits of the decimal number.
    String clusters = "run paper --slots 500 --set vms.instances=3 --json --policy ";
    assertThat(run(clusters + "scaled:epsilon=0.125").json().get("cost"))
        .isEqualTo(run(clusters + "two-timescale:epsilon=" + factor / 8).json().get("cost"));
  }

  @Test
  void aPolicyKeptFromTheFirstReleaseStillWorksAsSourceAndAsJar() throws Exception {
    List<JsonElement> costs = new ArrayList<>();
    for (String file : List.of("Kept.java", "kept.jar")) {
      load(Specimen.RESOURCES.resolve("kept/policy-1.0/" + file)).expect(0);
      assertThat(result("kept:local=true").get("cost").getAsDouble()).isPositive();
      assertThat(result("kept:share=1,prices=mean").get("cost").getAsDouble())
          .isCloseTo(result("heuristic").get("cost").getAsDouble(), withinPercentage(2));
      costs.add(result("kept").get("cost"));
    }
    assertThat(costs.get(0)).isEqualTo(costs.get(1));
  }

  @Test
  void aSourceGivesOneVersionHoweverItIsSavedAndFelixCanUpdateIt() throws Exception {
    String text =
        Files.readString(
            scaffold("saved", "projects").resolve("src/main/java/policies/Saved.java"));
    Path file = Files.writeString(home.resolve("any name#1.java"), text);
    load(file).expect(0);
    String first = versions().get("saved");

    Files.writeString(file, text.replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertThat(load(file).expect(0).out()).contains("unchanged");
    for (String useless :
        List.of("", text.replace("@Component", ""), text.replaceFirst("@WeirPolicy.*", ""))) {
      assertThat(load(Files.writeString(file, useless)).expect(2).err())
          .contains("declares no policy", "stays in use");
    }

    Files.writeString(file, text.replace("0.1", "0.2"));
    run("update " + felix.bundle("policies.Saved.saved").getBundleId());
    assertThat(versions().get("saved")).isNotNull().isNotEqualTo(first);
  }

  private Path scaffold(String name, String folder) throws Exception {
    run("scaffold " + name + " --into '" + home.resolve(folder) + "'");
    return home.resolve(folder).resolve(name);
  }

  private JsonObject result(String policy) throws Exception {
    return run("run paper --slots 8000 --json --policy " + policy).json();
  }

  @Test
  void theKitsCommandsAnswerInJson() throws Exception {
    String source =
        run("scaffold scripted --json --into '" + home + "'").json().get("source").getAsString();
    assertThat(run("load --json '" + source + "'").json().get("loaded").toString())
        .contains("\"policies\":[\"scripted\"]");
    assertThat(run("unload scripted --json").json().get("unloaded").getAsString())
        .isEqualTo("scripted");
  }
}
