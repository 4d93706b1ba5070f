package weir.model.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SlotsTest extends TraceFiles {
  private static final String HOURS_WITH_A_HOLE =
      "time,a\n2024-01-01 00:00,1\n2024-01-01 01:00,2\n2024-01-01 02:00,3\n2024-01-01 04:00,5\n";

  @Test
  void holdsEachRowAndRepeats() {
    Path file = write("t.csv", "a\n1\n2\n");
    Trace trace = traces(9).read(spec(file, "'hold': 2, 'repeat': true"), targets("a"));
    assertThat(slots(trace, 0)).containsExactly(1, 1, 2, 2);
    assertThat(trace.series().get(0).meanAt(6)).isEqualTo(2);
    assertThatThrownBy(() -> traces(5).read(spec(file, "'hold': 2"), targets("a")))
        .hasMessageContainingAll("too short", "covers 4 slots", "has 5 slots", "\"repeat\": true");
  }

  @Test
  void rescalesAllColumnsByOneFactorAfterTheFloor() {
    Trace trace = readText("a,b,unused\n-4,2,100\n2,4,100\n", "'floor': 0, 'mean': 1", "a", "b");
    assertThat(slots(trace, 0)).containsExactly(0, 1);
    assertThat(slots(trace, 1)).containsExactly(1, 2);
    assertThat(trace.notes()).contains("Raised 1 value to the floor of 0.");
    assertThat(slots(readText("a\n3\n", "'scale': 0.5", "a"), 0)).containsExactly(1.5);
  }

  @Test
  void takesARowForASlotButWarnsOfUnevenTimes() {
    Trace trace = readText(HOURS_WITH_A_HOLE, "", "a");
    assertThat(slots(trace, 0)).containsExactly(1, 2, 3, 5);
    assertThat(trace.warnings()).singleElement().asString().contains("after 2024-01-01 02:00");
  }

  @Test
  void alignsByTime() {
    Trace held = readText(HOURS_WITH_A_HOLE, "'slotSeconds': 3600", "a");
    assertThat(slots(held, 0)).containsExactly(1, 2, 3, 3, 5);
    assertThat(held.warnings()).singleElement().asString().contains("Rows are missing in 1 place");
    assertThat(aligned("'slotSeconds': 3600, 'gaps': 'zero'")).containsExactly(1, 2, 3, 0, 5);
    assertThat(aligned("'slotSeconds': 7200")).containsExactly(1.5, 3, 5);
    assertThat(aligned("'slotSeconds': 3600, 'start': '2024-01-01 01:30'"))
        .containsExactly(2.5, 3, 4, 5);
    assertThat(aligned("'start': '2024-01-01 02:00'")).containsExactly(3, 5);
    assertThatThrownBy(() -> aligned("'slotSeconds': 60, 'gaps': 'refuse'"))
        .hasMessageContaining("rows are missing");
  }

  @Test
  void followsSlotNumbers() {
    assertThat(slots(readText("slot,a\n0,1\n1,2\n3,4\n", "", "a"), 0)).containsExactly(1, 2, 2, 4);
    assertThat(slots(readText("slot,a\n0,1\n1,2\n", "'hold': 3", "a"), 0))
        .containsExactly(1, 1, 1, 2, 2, 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-01-31T13:00:00.000Z  | 2024-01-31T15:00:00+01:00
          2024/1/31 13:00           | 2024-01-31 09:00:00-05:00
          31.01.2024 13:00          | 31.1.24 15:00 (CET)
          31/01/2024 13:00          | 31-01-2024 14:00:00
          1/31/2024 1:00 PM         | 1/31/2024 2:00:00 pm
          31 Jan 2024 13:00         | 31-Jan-24 14:00
          20240131-1300             | 2024-01-31-14-00
          202401311300              | 202401311400
          1706706000                | 1706709600
          1706706000000             | 1706709600000
          45322.5416666667          | 45322.5833333333
          """)
  void readsTimesInManySpellings(String one, String two) {
    Trace trace = readText("time;a\n" + one + ";1\n" + two + ";2\n", "'slotSeconds': 1800", "a");
    assertThat(slots(trace, 0)).containsExactly(1, 1, 2, 2);
    assertThat(trace.notes().get(0)).contains("from 2024-01-31 13:00 to 2024-01-31 14:00");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "01:30,0 02:00,1 02:30,2 02:00,3 02:30,4 03:00,5",
        "03:00,5 02:30,4 02:00,3 02:30,2 02:00,1 01:30,0",
        "01:30,0 02:00,1 02:00,3 02:30,2 02:30,4 03:00,5"
      })
  void keepsBothHoursWhenClocksGoBack(String rows) {
    String text = "time,a" + (" " + rows).replace(" ", "\n2024-10-27T");
    assertThat(slots(readText(text, "'slotSeconds': 1800", "a"), 0))
        .containsExactly(0, 1, 2, 3, 4, 5);
  }

  @Test
  void averagesSpotPricesOverEachSlot() {
    String record =
        "{'Timestamp': '2016-01-01T%s:00Z', 'SpotPrice': '%s', 'AvailabilityZone': '%s', 'InstanceType': 'c1'}";
    String history =
        Stream.of("03:10 9 b", "01:15 8 a", "00:00 7 b", "00:00 4 a")
            .map(quote -> record.formatted((Object[]) quote.split(" ", -1)))
            .collect(Collectors.joining(",", "{'SpotPriceHistory': [", "]}"))
            .replace('\'', '"');
    assertThat(slots(readText(history, "'column': 'a'", "x"), 0)).containsExactly(4, 7, 8, 8);
    assertThat(slots(readText(history, "", "a", "b"), 1)).startsWith(7, 7, 7);
    assertThatThrownBy(() -> readText(history, "", "x"))
        .hasMessageContaining("'b c1', 'a c1'. Pick one");
    assertThatThrownBy(() -> readText(history, "'column': 'c1'", "x"))
        .hasMessageContaining("more than one");
  }

  private double[] aligned(String keys) {
    return slots(readText(HOURS_WITH_A_HOLE, keys, "a"), 0);
  }
}
