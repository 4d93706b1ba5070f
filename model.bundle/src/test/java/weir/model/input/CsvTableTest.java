package weir.model.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.api.BadInputException;

class CsvTableTest {
  private static List<Double> cells(String text) {
    CsvTable table =
        CsvTable.read(
            TextFile.of("t.csv", text.getBytes(UTF_8)), Set.of("a", "b", "0", "1")::contains);
    List<Integer> columns = IntStream.range(0, table.header().size()).boxed().toList();
    CsvNumbers numbers = table.numbers(columns, null);
    List<Double> cells = new ArrayList<>();
    table.rows().forEach(row -> columns.forEach(column -> cells.add(numbers.parse(row, column))));
    return cells;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b\n0.5,1200.25\n2,3\n",
        "0,1\n0.5,1200.25\n2,3",
        "a,b\r0.5,1200.25\r\n \n,,\n2,3\n,\n",
        "a;b\n0,5;1.200,25\n2;3\n",
        "a;b\n0,5;1\u00a0200,25\n2;3\n",
        "a\tb\n\"0.5\"\t\"1,200.25\"\n2\t3\n",
        "sep=;\na;b\n0.5;1'200.25\n2;3\n",
        "\"a\", \"b\"\n\"0,5\", \"1200,25\"\n\"2\", \"3\"\n",
        "Prices, hourly; 2024\n\na,b,\n5e-1,1200.25,\n２,3,\n",
        "Prices\n\n0,1\n0.5,1200.25\n2,3",
        "Exported:,today\nBy:,me\nGroup,Group\na,b\n0.5,1200.25\n2,3\n",
        "# a,b\n0.5,1200.25\n# a remark\n2,3\n",
        "```csv\na|b\n0.5|1200.25\n2|3\n```\n",
        "a\n0,5\n1200,25\n2\n3\n",
        "a\n0,5\n1.200,25\n2,0\n3,0\n",
        "Prices, hourly\n\na\n0.5\n1200.25\n2\n3\n"
      })
  void readsTablesAsPeopleSaveThem(String text) {
    assertThat(cells(text)).containsExactly(0.5, 1200.25, 2.0, 3.0);
  }

  @Test
  void takesAPointAsDecimalMarkBetweenCommas() {
    assertThat(cells("a,b\n1.234,5\n")).containsExactly(1.234, 5.0);
  }

  @Test
  void letsOtherCellsSettleAnAmbiguousOne() {
    assertThat(cells("a;b\n1.234;0,5\n")).containsExactly(1234.0, 0.5);
    assertThat(cells("a;b\n1.234;0.5\n")).containsExactly(1.234, 0.5);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("a;b\n1,234;5\n", "line 2, column 'a': '1,234' is ambiguous"),
        Arguments.of("a;b\n1.234;5\n", "Set \"decimal\""),
        Arguments.of("a;b\n1.5;2,5\n", "both a decimal point (1.5 in line 2)"),
        Arguments.of("a,b\n1,5,2,7\n", "line 2: this row has 4 cells"),
        Arguments.of("a,b\n1,2\n\n#DIV/0!,2\n", "line 4, column 'a': '#DIV/0!' is not a finite"),
        Arguments.of("a,b\n1,NaN\n", "'NaN' is not a finite number"),
        Arguments.of("a,b\n1,1e999\n", "'1e999' is not a finite number"),
        Arguments.of("a,b\n1,2d\n", "'2d' is not a finite number"),
        Arguments.of("a,b\n1,2²\n", "'2²' is not a finite number"),
        Arguments.of("a,b\n1,2\n1,\"2\n3,4\n", "line 3: a quote opens here"),
        Arguments.of("a" + ",".repeat(Limits.COLUMNS + 1), "limit of 250,000 columns"),
        Arguments.of("\n \n", "is empty"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void refusesWhatItCouldMisread(String text, String message) {
    assertThatThrownBy(() -> cells(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
