package weir.shell.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.api.PolicyProvider;
import weir.command.Command;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.experiment.folder.StoredExperiment;
import weir.engine.service.WeirService;
import weir.model.input.Hashes;
import weir.policy.cluster.Cluster;
import weir.policy.paper.Dual;
import weir.policy.paper.TwoTimescale;
import weir.shell.command.ShellConsole;
import weir.shell.dispatch.Call;
import weir.sim.Weir;

class CompareCommandTest {
  private static final String SMALL =
      "paper --set topology.mesh=2 --set services.*.rate=1 --slots 600 ";

  private final PolicyCatalog catalog =
      new PolicyCatalog().add(new Dual()).add(new TwoTimescale()).add(new Cluster());
  private final Weir weir = new WeirService(catalog);
  @TempDir Path root;
  private String out;
  private String err;

  private int call(Command command, String line) {
    StringWriter results = new StringWriter();
    StringWriter messages = new StringWriter();
    int code =
        Call.run(
            command, ShellConsole.of(results, messages), line.replace("@", root + "/").split(" "));
    out = results.toString();
    err = messages.toString();
    return code;
  }

  private int compare(String arguments) {
    return call(new CompareCommand(weir), SMALL + arguments);
  }

  private List<JsonObject> rows() {
    return JsonParser.parseString(out).getAsJsonObject().getAsJsonArray("rows").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  @Test
  void printsARowForEachPolicyAndCombinationOnOneLine() {
    assertThat(compare("--vary policy.epsilon=1,2.5 --vary vms.price={\"uniform\":[1,2]} --json"))
        .isZero();

    assertThat(out).hasLineCount(1);
    assertThat(rows())
        .extracting(row -> row.get("policy").getAsString())
        .containsExactly("dual", "two-timescale", "dual", "two-timescale");
    JsonObject last = rows().get(3);
    assertThat(last.get("vary").toString())
        .isEqualTo("{\"policy.epsilon\":2.5,\"vms.price\":{\"uniform\":[1,2]}}");
    assertThat(last.get("runs").getAsInt()).isEqualTo(5);
    for (String figure : List.of("cost", "backlog", "delay")) {
      JsonObject estimate = last.getAsJsonObject(figure);
      assertThat(estimate.get("mean").getAsDouble())
          .isStrictlyBetween(estimate.get("low").getAsDouble(), estimate.get("high").getAsDouble());
    }
  }

  @Test
  void warnsOfAVariedPathThatAnotherSettingOverrides() {
    compare(
        "dual --vary services.*.arrivals=1,2 --vary policy.epsilon=1,2 --seeds 1 --no-bound --json");

    assertThat(err)
        .contains("--vary services.*.arrivals changes no figure")
        .doesNotContain("--vary policy.epsilon");
  }

  @Test
  void saysHowToCompareSeveralPolicies() {
    assertThat(compare("--vary policy=dual,heuristic")).isEqualTo(2);
    assertThat(err).contains("name the policies to compare");
  }

  @Test
  void oneSeedHasNoInterval() {
    compare("dual:epsilon=1 --seeds 1 --no-bound --json");
    assertThat(rows().get(0).get("cost").toString()).endsWith("\"low\":null,\"high\":null}");

    compare("dual:epsilon=1 --seeds 1 --no-bound");
    assertThat(out).contains("one seed gives no interval").doesNotContain("±");
  }

  @Test
  void namesTheAdapterWhereTheScenarioHasClusters() {
    compare("--vary vms.instances=1,2 --seeds 1 --no-bound --json");

    assertThat(rows())
        .extracting(row -> row.get("policy").getAsString())
        .containsExactly(
            "dual", "two-timescale", "cluster:base=dual", "cluster:base=two-timescale");
  }

  @Test
  void variesAnAdaptersBaseTogetherWithItsParameters() {
    compare(
        "cluster --vary policy.epsilon=1 --vary policy.base=dual,\"two-timescale\" --seeds 1 --no-bound --json");

    assertThat(rows())
        .extracting(row -> row.get("spec").getAsString())
        .containsExactly("cluster:base=dual,epsilon=1", "cluster:base=two-timescale,epsilon=1");
  }

  @Test
  void showsTheOthersAndExitsWith1WhenARunFails() {
    PolicyProvider broken =
        setup ->
            (slot, decision) -> {
              throw new IllegalStateException("no luck");
            };
    catalog.add(broken, Map.of("weir.policy.name", "broken"));

    assertThat(compare("broken dual:epsilon=1 --seeds 2 --no-bound")).isEqualTo(1);

    assertThat(out).containsPattern("broken .* FAILED").containsPattern("dual:epsilon=1 +\\d");
    assertThat(err).contains("2 of 4 jobs failed", "broken, seed 2", "no luck");
  }

  @Test
  void mergesShardsAndRecordsACommandThatGivesTheSame() throws IOException {
    compare("dual --seeds 2 --out @a --shard 1/2 --threads 1");
    assertThat(out).contains("Shard 1/2", "2 of 4 jobs");
    assertThat(call(new MergeCommand(weir), "@a --out @merged")).isEqualTo(2);
    assertThat(err).contains("shard 2/2 is missing");
    compare("dual --seeds 2 --out @b --shard 2/2");
    assertThat(call(new MergeCommand(weir), "@a @b --out @merged")).isZero();
    String merged = out;

    String command = StoredExperiment.read(root.resolve("merged")).manifest().command();
    assertThat(command)
        .isEqualTo(
            "weir compare paper dual --set topology.mesh=2 --set 'services.*.rate=1' --slots 600 --seeds 2");
    call(
        new CompareCommand(weir),
        command.replace("weir compare ", "").replace("'", "") + " --out @again");
    assertThat(out).isEqualTo(merged);
    assertThat(root.resolve("again/runs.csv"))
        .hasSameBinaryContentAs(root.resolve("merged/runs.csv"));
  }

  @Test
  void theStoredScenarioRunsFromItsFolderAndAChangedTraceIsRefused() throws IOException {
    Files.writeString(
        root.resolve("s.json"),
        "{\"slots\":3,\"topology\":{\"mesh\":2},\"vms\":{\"price\":{\"trace\":\"p.csv\"}}}");
    Files.writeString(root.resolve("p.csv"), "0,1\n1,2\n2,1\n3,3\n");
    call(new CompareCommand(weir), "@s.json --out @out --json");
    List<JsonObject> rows = rows();

    assertThat(root.resolve("out/experiment.json"))
        .content()
        .contains(Hashes.sha256(root.resolve("p.csv")));
    assertThat(call(new CompareCommand(weir), "@out/scenario.json --json")).isZero();
    assertThat(rows()).isEqualTo(rows);

    Files.writeString(root.resolve("p.csv"), "0,1\n1,2\n2,1\n3,4\n");
    assertThat(call(new CompareCommand(weir), "@s.json --out @out")).isEqualTo(2);
    assertThat(err).contains("p.csv has changed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --shard 1/2                   | --out: Shard 1/2 needs a folder
          --shard 1 --out @out          | I from 1 to N
          --shard a/b --out @out        | I from 1 to N
          --shard 5/4 --out @out        | --shard: There is no shard 5/4
          --threads 0                   | give 1 to
          --time-limit 0 --out @out     | --time-limit
          --vary epsilon                | write PATH=V1,V2
          --no-bound --full-bound       | contradict
          dual:epsilon=0 --out @out     | epsilon
          --spark local[2] --out @out   | not part of Weir
          """)
  void refusesBadInputAndLeavesNoFolder(String arguments, String message) {
    assertThat(compare(arguments)).isEqualTo(2);

    assertThat(err).contains(message);
    assertThat(out).isEmpty();
    assertThat(root).isEmptyDirectory();
  }
}
