package weir.felix.shell;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.felix.harness.Felix;
import weir.felix.harness.Result;
import weir.felix.harness.Weir;

/** Scripts in a real Gogo session. */
class ScriptTest {
  @TempDir static Path folder;
  private static Felix felix;

  @BeforeAll
  static void start() throws Exception {
    felix = new Felix(folder);
  }

  @AfterAll
  static void stop() throws Exception {
    felix.close();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "007",
        "1.10",
        "a->b",
        "a<->b",
        "50%",
        "--seed=5",
        "x={\"uniform\":[1, 2]}",
        "true",
        "null",
        "services.*.rate=3",
        "name:k=v,k=v",
        "links.each.\"a.1->b\".price=3",
        "name=\"a \\\"b\\\"\"",
        "topology.grid=[2,3],[4,5]",
        "99999999999999999999",
        "C:\\new\\table",
        "Zürich",
        "core*",
        "file(1).json",
        "a&b",
        "100=dual",
        "http://x/y#z",
        "{\"a\":1}",
        "5$"
      })
  void anArgumentArrivesAsTyped(String word) throws Exception {
    assertThat(felix.run("echo " + word).expect(0).out()).isEqualTo(word + "\n");
    for (String form :
        List.of(
            "each [1] { echo %s }",
            "each [ %s ] { echo $it }", "x = %s; echo $x", "f = { echo $1 }; f %s")) {
      assertThat(felix.run(form.formatted(word)).expect(0).out()).as(form).isEqualTo(word + "\n");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          echo 'a;  b' "c | d" e\\ f            → a;  b c | d e f
          echo 'x={"a":1}' "y={\\"a\\":1}"      → x={"a":1} y={"a":1}
          echo --out="my dir" 'it'\\''s'        → --out=my dir it's
          n = 007; echo $n ${n}.csv "n=$n" '$n' → 007 007.csv n=007 $n
          j='{"a":[1,2]}'; echo p=$j            → p={"a":[1,2]}
          n = 4; echo t={"mesh":$n} %(n + 1)    → t={"mesh":4} 5
          echo a$(echo b)c (echo d) # comment   → abc d
          each [a->b 2] { echo $it } | tail -n 1 → 2
          nosuch && echo no || echo yes         → yes
          echo yes || echo no                   → yes
          each [0.25] { echo %(it * $it * 8) }  → 0.5
          echo %(123456789 + 2) %(max(1000, 2))  → 123456791 1000
          n = 0; while { %(n < 3) } { n = %(n + 1) }; if { %(n == 3) } { echo three } → three
          try { run } catch { echo caught }     → caught
          (describe paper) vms                  → 7
          d = (describe paper); n = $d links; echo %(n + 1) → 43
          r = $(compare paper dual --slots 20 --seeds 1); $r rows 0 policy → dual
          each ((help run) commands) { echo ($it name) } → run
          d = (describe paper --json); $d startsWith '{' → true
          lb -s | grep -c weir.policy           → 1
          """)
  void gogoKeepsItsLanguage(String script, String printed) throws Exception {
    assertThat(felix.run(script).expect(0).out()).isEqualTo(printed + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          descibe paper                 → 2 → Did you mean 'describe'?
          run paper --sed 5             → 2 → Did you mean '--seed'?
          run paper --slots 1.5         → 2 → '1.5' is not a whole number
          run paper --seed 99999999999999999999 → 2 → is too large
          run paper dual                → 2 → 'dual' is one argument too many
          run paper --seed $unset       → 2 → not set
          describe nope | wc -l | grep 0 > OUT → 2 → 'nope'
          each [1] { describe nope | cat } → 2 → 'nope'
          50% off                       → 2 → Unknown command '50%'
          run paper &                   → 2 → background
          stop 999                      → 2 → no bundle '999'
          stop weir.engine              → 2 → the shell itself needs it
          update weir.policy            → 2 → Name the jar
          source nope.gosh              → 2 → nope.gosh
          install POM                   → 1 → Cannot install
          throw enough                  → 1 → enough
          ./weir run paper              → 2 → Leave out './weir'
          echo %(unset + 1)             → 2 → 'unset' is not set
          echo %(1 / 0)                 → 2 → Division by zero
          echo %(1 +)                   → 2 → no formula
          install Mine.java             → 2 → Use 'load'
          (describe paper) lnks         → 2 → no field 'lnks'. Did you mean 'links'?
          s = status; $s queued         → 2 → no field 'queued'. To keep a result
          $unset queued                 → 2 → s = (status)
          step ten                      → 2 → step: N: 'ten' is not a whole number, such as 100. Example: step 1000
          run paper --policy            → 2 → --policy needs a value
          run paper --seed 1 --seed 2   → 2 → --seed is given twice
          """)
  void theFirstFailureEndsAScriptWithOneMessage(String command, int code, String message)
      throws Exception {
    String line =
        command
            .replace("OUT", "'" + folder.resolve("out") + "'")
            .replace("POM", "'" + Weir.CHECKOUT.resolve("pom.xml") + "'");
    Result result = felix.run("echo before; " + line + "; echo after").expect(code);
    assertThat(result.lines()).containsExactly("before");
    assertThat(result.err()).startsWith("error: ").contains(message).hasLineCount(1);
  }

  @Test
  void everyResultIsPrinted() throws Exception {
    Result result =
        felix.run(
            "describe paper --json; frameworklevel\ndescribe paper --json --set topology.mesh=3");
    assertThat(result.expect(0).lines()).hasSize(3).element(1).isEqualTo("Level is 1");
    assertThat(result.jsonLines())
        .extracting(json -> json.get("vms").getAsInt())
        .containsExactly(7, 3);
  }

  @Test
  void aResultIsPrintedOnceWhereverItsCommandStands() throws Exception {
    String call = "describe paper --json";
    String once = felix.run(call).expect(0).out();
    for (String form :
        List.of(
            "each [1] { %s }",
            "if { true } { %s }",
            "echo $(%s)",
            "(%s)",
            "x = (%s); echo $x",
            "x = %s",
            "%s | cat",
            "weir:%s")) {
      assertThat(felix.run(form.formatted(call)).expect(0).out()).as(form).isEqualTo(once);
    }
  }

  @Test
  void threeLinesSwapWhenTheBacklogExceedsALimit() throws Exception {
    Result result =
        felix.run(
            """
            open paper --policy heuristic --set services.*.rate=14
            until { queued = (step 10) queued; %(queued > 5000) } { }
            swap lean
            status --json; close
            """);
    JsonObject status = result.expect(0).jsonLines().get(0);
    assertThat(status.get("policy").getAsString()).isEqualTo("lean");
    assertThat(status.get("queued").getAsDouble()).isBetween(5000.0, 5600.0);
  }

  @Test
  void aStatementMaySpanLinesAndGoToAFile() throws Exception {
    String file = "'" + folder.resolve("a b.json") + "'";
    felix.run("describe paper \\\n --set topology={\n \"ring\": 5\n} --json > " + file).expect(0);
    assertThat(felix.run("cat " + file).json().get("links").getAsInt()).isEqualTo(10);
    assertThat(felix.run("echo 'open").expect(2).err()).contains("lacks a closing '");
  }

  @Test
  void aFailureInAFileNamesItsLine() throws Exception {
    Path script =
        Files.writeString(folder.resolve("a.gosh"), "\uFEFFecho one\r\n\r\nrun\r\necho two\r\n");
    Result result = felix.run("source '" + script + "'").expect(2);
    assertThat(result.lines()).containsExactly("one");
    assertThat(result.err()).contains("a.gosh, line 3: run: ");
  }

  @Test
  void felixStopsAndStartsABundle() throws Exception {
    assertThat(felix.run("stop weir.policy; run paper --slots 2").expect(2).err())
        .contains("two-timescale");
    felix
        .run("start " + felix.bundle("weir.policy").getBundleId() + "; run paper --slots 2")
        .expect(0);
  }

  @Test
  void everyCommandHasHelpWithAnExample() throws Exception {
    List<String> names =
        felix.run("help --json").expect(0).json().getAsJsonArray("commands").asList().stream()
            .map(command -> command.getAsJsonObject().get("name").getAsString())
            .filter(name -> !name.contains(":")) // Other bundles write their own help.
            .toList();
    assertThat(names).contains("run", "load", "lb", "each");
    assertThat(felix.run("help").expect(0).out()).contains(names);
    for (String name : names) {
      String help = felix.run("help " + name).expect(0).out();
      assertThat(help).containsPattern("Examples?:\n(?s:.*)" + name);
      if (!name.equals("echo")) {
        assertThat(felix.run(name + " --help").expect(0).out()).isEqualTo(help);
      }
      if (help.startsWith("Usage: ")) {
        assertThat(help).contains("--json");
      }
    }
  }
}
