package weir.shell.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.model.text.Numbers;
import weir.report.Table;

class TextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "120.34|120.3",
        "19260.4|19,260",
        "0.012344|0.01234",
        "999.96|1,000",
        "5|5.000",
        "-0.0|0",
        "-123456|-123,456",
        "0.00001|1.000e-05",
        "NaN|-",
        "1234567.5|1,234,568"
      })
  void aFigureKeepsFourDigits(double value, String text) {
    assertThat(Numbers.of(value)).isEqualTo(text);
  }

  @Test
  void timesAndCountsCarryTheirUnits() {
    assertThat(Stream.of(0.04, 59.6, 185.0, 7800.0).map(Numbers::duration))
        .containsExactly("40 ms", "1 min 0 s", "3 min 5 s", "2 h 10 min");
    assertThat(Numbers.count(1, "slot")).isEqualTo("1 slot");
    assertThat(Numbers.count(20000, "slot")).isEqualTo("20,000 slots");
    assertThat(Numbers.percent(-0.0001)).isEqualTo("0.0%");
    assertThat(Numbers.percent(0.0001)).isEqualTo("<0.1%");
    assertThat(Numbers.percent(0.9999)).isEqualTo(">99.9%");
  }

  @Test
  void aTableAlignsFiguresAndWideLettersAndDropsControlCodes() {
    Table table = new Table("vm", "load").row("東京", "1,200").row("a\033[2J", "5");
    assertThat(table.toString().lines())
        .containsExactly("vm      load", "東京   1,200", "a?[2J      5");
  }

  @Test
  void progressShowsTheTimeLeftOnceItIsKnown() {
    assertThat(ProgressBar.render("Running", 0.5, 9, 8.2))
        .isEqualTo("Running [############------------] 50%, 9 s left");
    assertThat(ProgressBar.render("Running", 0, 3, Double.NaN)).endsWith("] 0%");
    assertThat(ProgressBar.render("Reading", Double.NaN, 3, Double.NaN))
        .isEqualTo("Reading... 3 s");
  }
}
