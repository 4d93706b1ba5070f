package weir.felix.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import weir.felix.harness.Felix;
import weir.felix.harness.Result;

/** One Felix for all the tests of a class. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InFelix {
  /** Only a hang takes this long, even on a busy machine. */
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  Path home;
  Felix felix;

  @BeforeAll
  void boot(@TempDir Path folder) throws Exception {
    home = folder;
    felix = new Felix(folder);
  }

  @AfterAll
  void shutDown() throws Exception {
    felix.close();
  }

  /** Runs a script that must succeed. */
  Result run(String script) throws Exception {
    return felix.run(script).expect(0);
  }

  Result load(Path file) throws Exception {
    return felix.run("load '" + file + "'");
  }

  Result load(Specimen specimen, String fileName) throws Exception {
    return load(specimen.writeTo(home.resolve(fileName)));
  }

  /** The version of each policy on offer. */
  Map<String, String> versions() throws Exception {
    return run("policies --json").json().getAsJsonArray("policies").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .collect(
            Collectors.toMap(
                policy -> policy.get("name").getAsString(),
                policy -> policy.get("version").getAsString()));
  }

  /** What {@code policies} says of the plug-ins that cannot be used. */
  String problems() throws Exception {
    return run("policies --json").json().getAsJsonArray("problems").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            problem ->
                problem.get("source").getAsString() + ": " + problem.get("reason").getAsString())
        .collect(Collectors.joining("\n"));
  }

  JsonObject status() throws Exception {
    return run("status --json").json();
  }

  /**
   * Checks that the latest run stands, bit for bit, where two-timescale does if nothing disturbs
   * it.
   */
  void assertUndisturbed() throws Exception {
    JsonObject status = status();
    long slot = status.get("slot").getAsLong();
    JsonObject expected = run("run paper --policy two-timescale --json --slots " + slot).json();
    for (String total : List.of("arrived", "completed", "queued", "totalCost")) {
      assertThat(status.get(total).getAsDouble())
          .as(total)
          .isEqualTo(expected.get(total).getAsDouble());
    }
    assertThat(status.get("completed").getAsDouble() + status.get("queued").getAsDouble())
        .isCloseTo(status.get("arrived").getAsDouble(), withinPercentage(1e-9));
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    for (long pause = 1; !condition.call(); pause = Math.min(2 * pause, 100)) {
      assertThat(System.nanoTime() - deadline)
          .as("time past the deadline for " + what)
          .isNegative();
      Thread.sleep(pause);
    }
  }
}
