package weir.model.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import weir.api.BadInputException;
import weir.model.input.JsonAt;
import weir.model.value.TraceSeries;

/** Whatever a damaged file holds, it gives sound series or a refusal that names it. */
class TraceFuzzTest extends TraceFiles {
  private static final int ROUNDS = Integer.getInteger("weir.fuzz.rounds", 80);
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\"",
          "#",
          "-",
          ".",
          "(",
          ")",
          "<",
          ">",
          "&",
          "{",
          "]",
          "/*",
          ":",
          " ",
          "\0",
          "\377",
          "0",
          "99",
          "e308",
          "e-320",
          "a",
          "None",
          "Total",
          "99999999999999999999");
  private static final List<String> KEYS =
      List.of(
          "",
          "'slotSeconds': 1000, 'gaps': 'zero'",
          "'hold': 3, 'floor': 0, 'mean': 1",
          "'column': 'a', 'repeat': true",
          "'slotSeconds': 1e-3",
          "'start': '2024-10-27 02:30'",
          "'start': 1.5, 'gaps': 'hold'");

  static Stream<Arguments> samples() {
    Map<String, String> matrices =
        new TreeMap<>(
            Map.of(
                "20200301-0000.txt",
                Samples.sndlibNative(1),
                "20200301-0005.xml",
                Samples.totem(2)));
    return Stream.of(
        sample("wide", "Title\na,b\n1.5,2\n\"3\",4e1\n5,6\n"),
        sample("long", "slot;from;to;value\n0;a;b;1,5\n0;b;a;1.200,5\n1;a;b;2\n4;b;a;3\n"),
        sample(
            "market",
            "MTU (CET/CEST),a,b\n27.10.2024 02:00 - 27.10.2024 03:00,1,2\n27.10.2024 02:00,3,-\n27/10/2024 3:00 AM,5,6\n"),
        sample("coord-sim", "time,node,inter_arrival_mean\n0,a,10\n5,b,None\n20,a,2"),
        sample(
            "spot",
            "{\"SpotPriceHistory\": [ // newest first\n{\"Timestamp\": \"2024-10-27T21:11:06.000Z\", \"SpotPrice\": \"0.01\"}, {\"Timestamp\": \"2024-10-26T01:00:00+02:00\", \"SpotPrice\": 2}]}"),
        sample("totem", Samples.totem(2).replace("?>", "?><!DOCTYPE m [<!ELEMENT m ANY>]>")),
        sample("sndlib xml", Samples.sndlibXml(2)),
        sample("sndlib native", Samples.sndlibNative(2)),
        Arguments.of("tar", Samples.tar(matrices)),
        Arguments.of("tgz", Samples.gzip(Samples.tar(matrices))),
        Arguments.of("zip", Samples.zip(matrices)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("samples")
  void givesSeriesOrARefusal(String kind, byte[] sample) {
    assertThat(read(write("fuzzed", sample), "", "a", "b").series()).hasSize(2);
    Random random = new Random(kind.hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      String damaged = damage(new String(sample, StandardCharsets.ISO_8859_1), random);
      JsonAt spec =
          spec(
              write("fuzzed", damaged.getBytes(StandardCharsets.ISO_8859_1)),
              KEYS.get(random.nextInt(KEYS.size())));
      try {
        List<Target> vms = targets("a", "b");
        Collection<Trace> traces =
            round % 5 == 0
                ? traces(1).readByEgress(spec, vms, vms).values()
                : List.of(traces(1).read(spec, vms));
        traces.forEach(trace -> assertThat(trace.series()).allMatch(TraceFuzzTest::isSound));
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage())
            .as(damaged)
            .containsAnyOf("fuzzed", "scenario.json")
            .doesNotContain("Exception");
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(spec.element() + " on " + damaged, e);
      }
    }
  }

  private static boolean isSound(TraceSeries series) {
    return DoubleStream.of(series.mean(), series.meanAt(0), series.meanAt(series.length() - 1))
        .allMatch(value -> value >= 0 && Double.isFinite(value));
  }

  private static String damage(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(12));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(from);
        case 1, 2 -> text.delete(from, to);
        case 3 -> text.insert(from, text.substring(from, to));
        case 4, 5 -> text.insert(from, piece);
        default -> text.replace(from, Math.min(text.length(), from + piece.length()), piece);
      }
    }
    return text.toString();
  }

  private static Arguments sample(String kind, String text) {
    return Arguments.of(kind, text.getBytes(UTF_8));
  }
}
