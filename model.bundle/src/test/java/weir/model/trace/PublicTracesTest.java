package weir.model.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.model.value.TraceSeries;
import weir.testing.NeedsSharedData;
import weir.testing.SharedData;

/** The expected figures were computed from the same files with Python's standard library. */
@NeedsSharedData
class PublicTracesTest extends TraceFiles {
  private static final String SMARD =
      "prices/smard/Gro_handelspreise_202401010000_202501010000_Stunde.csv";
  private static final String ENTSO_E =
      "prices/entsoe/Day-ahead Prices_202201010000-202301010000.csv";

  @ParameterizedTest
  @ValueSource(strings = {"", "'slotSeconds': 3600, 'gaps': 'refuse'"})
  void readsAYearOfEntsoe(String keys) {
    Trace trace = read(SharedData.path(ENTSO_E), keys, "a");
    double[] hours = slots(trace, 0);
    assertThat(hours)
        .hasSize(8760)
        .containsSequence(118.38, 101.87)
        .containsSequence(100.37, 99.96, 97.23);
    assertThat(Arrays.stream(hours).sum()).isCloseTo(1_460_464.27, within(1e-4));
    assertThat(trace.warnings()).isEmpty();
  }

  @Test
  void readsAYearOfSmard() {
    Traces traces = traces(8784);
    Function<String, Trace> read =
        keys -> traces.read(spec(SharedData.path(SMARD), keys), targets("a"));
    Trace germany =
        read.apply("'column': 'Deutschland/Luxemburg', 'floor': 0, 'slotSeconds': 3600");
    double[] hours = slots(germany, 0);
    assertThat(hours)
        .hasSize(8784)
        .containsSequence(66.71, 64.98)
        .containsSequence(84, 82.23, 80.43, 79.41);
    assertThat(Arrays.stream(hours).sum()).isCloseTo(694_904.03, within(1e-4));
    assertThat(germany.notes()).contains("Raised 457 values to the floor of 0.");
    assertThat(germany.warnings()).isEmpty();
    assertThat(slots(read.apply("'column': 'Slowenien', 'floor': 0"), 0)).contains(1022.27);
    assertThat(read.apply("'column': 'Italien (Nord)'").series().get(0).mean())
        .isCloseTo(943_477.91 / 8784, within(1e-9));
    assertThatThrownBy(() -> read.apply("'column': 'Polen'"))
        .hasMessageContainingAll("line 2507", "negative", "\"floor\"");
    assertThatThrownBy(() -> read.apply("'column': 'DE/AT/LU'"))
        .hasMessageContaining("has no values");
    assertThatThrownBy(() -> read.apply("'column': 'Dänemark'"))
        .hasMessageContaining("more than one column");
    assertThatThrownBy(() -> read.apply("")).hasMessageContaining("Pick one with \"column\"");
  }

  @ParameterizedTest
  @CsvSource({"1a, 1437, 0.01614712574422021", "1c, 1441, 0.11407315448376902"})
  void readsSpotPricesByTheHour(String zone, long hours, double mean) {
    TraceSeries series =
        read(SharedData.path("prices/aws/c1.medium-us-east-" + zone + ".json"), "", "a")
            .series()
            .get(0);
    assertThat(series.length()).isEqualTo(hours);
    assertThat(series.mean()).isCloseTo(mean, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "cg1.4xlarge-us-east-1a.json, history is empty",
    "spot_prices.json, line 100: not valid JSON: it is cut off"
  })
  void refusesAHistoryWithoutUsablePrices(String file, String reason) {
    assertThatThrownBy(() -> read(SharedData.path("prices/aws/" + file), "", "a"))
        .hasMessageContainingAll(file, reason);
  }

  @Test
  void readsBothFormsOfSndlibAlike() {
    String[] nodes = {"no1.no", "se1.se", "dk1.dk", "fi1.fi", "Tromso"};
    List<TraceSeries> series =
        read(SharedData.path("traffic/sndlib-layout/native"), "", nodes).series();
    assertThat(read(SharedData.path("traffic/sndlib-layout/xml"), "", nodes).series())
        .isEqualTo(series);
    assertThat(series).allMatch(each -> each.length() == 4 && each.meanAt(0) == 0);
    assertThat(4 * series.stream().mapToDouble(TraceSeries::mean).sum())
        .isCloseTo(2527.925551, within(1e-9));
  }

  @Test
  void readsCoordSimsTraceForAllIngresses() {
    TraceSeries series =
        traces(2000)
            .read(
                spec(SharedData.path("traffic/coord-sim/default_trace.csv"), ""), targets("0", "1"))
            .series()
            .get(1);
    assertThat(LongStream.of(0, 99, 100, 999, 1000, 1999).mapToDouble(series::meanAt))
        .containsExactly(0.1, 0.1, 0.02, 0.2, 1.0 / 45, 1.0 / 45);
  }
}
