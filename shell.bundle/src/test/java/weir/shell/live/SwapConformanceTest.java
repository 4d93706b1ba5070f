package weir.shell.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SwapConformanceTest extends DeskTest {
  static Stream<String> cases() throws IOException {
    try (Stream<Path> folders = Files.list(Desk.conformance(""))) {
      return folders
          .filter(Files::isDirectory)
          .map(path -> path.getFileName().toString())
          .toList()
          .stream();
    }
  }

  private static List<double[]> rows(Path csv) throws IOException {
    return Files.readAllLines(csv).stream()
        .skip(1)
        .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static void assertMatches(double[] expected, double... actual) {
    for (int column = 0; column < expected.length; column++) {
      assertThat(actual[column])
          .as("slot %s, column %s", expected[0], column)
          .isCloseTo(expected[column], within(1e-6 * Math.max(1, expected[column])));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void throughTheFlag(String name) throws IOException {
    desk.ok(
        "run %s --policy heuristic --swap 102=learn-and-adapt --swap 203=dual --series %s"
            .formatted(quoted(Desk.conformance(name + "/scenario.json")), file("out.csv")));
    List<double[]> expected = rows(Desk.conformance(name + "/expected/swapped.csv"));
    List<double[]> actual = rows(folder.resolve("out.csv"));
    assertThat(actual).hasSameSizeAs(expected);
    IntStream.range(0, expected.size())
        .forEach(slot -> assertMatches(expected.get(slot), actual.get(slot)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void throughStepAndSwap(String name) throws IOException, InterruptedException {
    desk.ok("open " + quoted(Desk.conformance(name + "/scenario.json")) + " --policy heuristic");
    desk.ok("step 102; swap learn-and-adapt; step 101; swap dual; play --wait");
    JsonArray curve = desk.json("watch").getAsJsonArray("curve");
    List<double[]> expected = rows(Desk.conformance(name + "/expected/swapped.csv"));
    assertThat(curve.asList()).hasSameSizeAs(expected);
    for (int slot = 0; slot < expected.size(); slot++) {
      JsonObject point = curve.get(slot).getAsJsonObject();
      assertMatches(
          expected.get(slot),
          Stream.of("from", "cost", "backlog")
              .mapToDouble(key -> point.get(key).getAsDouble())
              .toArray());
    }
  }
}
