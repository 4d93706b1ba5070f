package weir.model.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up prices in the layouts that the portals have used over the years. */
class MarketExportsTest extends TraceFiles {
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          Sequence 1 ! MTU (CET/CEST),Area,Sequence,Day-ahead Price (EUR/MWh),Intraday Price (EUR/MWh)~27/10/2024 02:00:00 (CEST) - 27/10/2024 02:00:00 (CET),BZN|DE-LU,Sequence Sequence 1,1,~27/10/2024 02:00:00 (CEST) - 27/10/2024 02:00:00 (CET),BZN|DE-LU,Sequence Sequence 2,8,~27/10/2024 02:00:00 (CET) - 27/10/2024 03:00:00,BZN|DE-LU,Sequence Sequence 1,2,~27/10/2024 02:00:00 (CET) - 27/10/2024 03:00:00,BZN|DE-LU,Sequence Sequence 2,9,
          FR         ! DateTime(UTC);ResolutionCode;AreaCode;AreaDisplayName;Sequence;Price[Currency/MWh]~2024-01-01 00:00:00;PT60M;10Y1;FR;;1~2024-01-01 00:00:00;PT60M;10Y2;PL;;8~2024-01-01 01:00:00;PT60M;10Y1;FR;;2
          small      ! AvailabilityZone,InstanceType,SpotPrice,Timestamp~z1,small,2,2016-04-24T01:00:00Z~z1,large,8,2016-04-24T00:30:00Z~z1,small,1,2016-04-24T00:00:00Z
          az1        ! [{"AvailabilityZoneId":"az1","SpotPrice":"2","Timestamp":"2024-01-01T01:00Z"},{"AvailabilityZoneId":"az2","SpotPrice":"8","Timestamp":"2024-01-01T00:30Z"},{"AvailabilityZoneId":"az1","SpotPrice":"1","Timestamp":"2024-01-01T00:00Z"}]
          Germany    ! Start date;End date;Germany/Luxembourg [€/MWh] Original resolutions;France [€/MWh] Original resolutions~Jan 1, 2023 12:00 AM;Jan 1, 2023 1:00 AM;1.00;1,008.00~Jan 1, 2023 1:00 AM;Jan 1, 2023 2:00 AM;2.00;9.00
          Germany    ! Date;Time of day;Germany/Luxembourg[€/MWh];France[€/MWh]~Jan 1, 2020;12:00 AM;1;8~Jan 1, 2020;1:00 AM;2;9
          Polen      ! Datum;Anfang;Ende;Polen [€/MWh];Belgien [€/MWh]~01.01.2023;00:00;01:00;1,00;8~01.01.2023;01:00;02:00;2,00;9
          """)
  void marketsAreKeptApart(String column, String rows) {
    String text = rows.replace('~', '\n');
    Trace picked = readText(text, "'slotSeconds': 3600, 'column': '" + column + "'", "a");
    assertThat(slots(picked, 0)).containsExactly(1, 2);
    assertThatThrownBy(() -> readText(text, "", "a"))
        .hasMessageContaining("several series of prices");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MTU,Day-ahead Price\n\"01.01.2024 00:00\",\"123.5\"\n\"01.01.2024 01:00\",\"12",
        "Datum;Polen [€/MWh];Belgien [€/MWh]\n01.01.2024;123,5;1\n02.01.2024;12"
      })
  void anExportThatIsCutOffInANumberIsRefused(String text) {
    assertThatThrownBy(() -> readText(text, "", "a")).hasMessageContainingAll("line 3", "cut off");
  }

  @Test
  void anEarlierExportFollowsDaylightSavingToo() {
    String text =
        "MTU (CET),Day-ahead Price\n31.03.2019 01:00,1\n31.03.2019 02:00,\n31.03.2019 03:00,2\n";
    assertThat(slots(readText(text, "", "a"), 0)).containsExactly(1, 2);
  }

  @Test
  void anAuctionEndsWithItsLastPrice() {
    String text =
        """
        MTU (UTC),Sequence,Day-ahead Price
        01/09/2025 00:00,1st,4
        01/09/2025 00:00,2nd,5
        01/09/2025 01:00,1st,
        01/09/2025 01:00,2nd,
        """;
    assertThat(slots(readText(text, "'column': '1st'", "a"), 0)).containsExactly(4);
  }

  @ParameterizedTest
  @CsvSource({"2, 8", "8, 4"})
  void hoursMayGiveWayToQuarterHours(int hours, int quarters) {
    StringBuilder text = new StringBuilder("MTU (UTC),Day-ahead Price\n");
    LocalDateTime change = LocalDateTime.of(2025, 10, 1, 0, 0);
    IntStream.range(-hours, 0).forEach(hour -> text.append(change.plusHours(hour)).append(",1\n"));
    IntStream.range(0, quarters)
        .forEach(quarter -> text.append(change.plusMinutes(15L * quarter)).append(",2\n"));
    double[] prices =
        slots(readText(text.toString(), "'slotSeconds': 900, 'gaps': 'refuse'", "a"), 0);
    assertThat(prices).hasSize(4 * hours + quarters);
    assertThat(Arrays.stream(prices).sum()).isEqualTo(4 * hours + 2 * quarters);
  }

  private static String bulk(String... rows) {
    return Arrays.stream(rows)
        .map(row -> "2025-10-01 %s;PT%sM;10Y;%s;%s\n".formatted((Object[]) row.split(" ", -1)))
        .reduce(
            "DateTime(UTC);ResolutionCode;AreaCode;AreaDisplayName;Price[Currency/MWh]\n",
            String::concat);
  }

  @Test
  void anHourlyZoneIsNotCutUpByAFinerOne() {
    String text =
        bulk(
            "00:00 60 CH 8",
            "01:00 60 CH 9",
            "00:00 30 FR 1",
            "00:30 30 FR 2",
            "01:00 30 FR 3",
            "01:30 30 FR 4");
    Trace alone = readText(text, "'column': 'CH'", "a");
    assertThat(slots(alone, 0)).containsExactly(8, 9);
    assertThat(alone.warnings()).isEmpty();
    Trace both = readText(text, "'gaps': 'zero'", "CH", "FR");
    assertThat(slots(both, 0)).containsExactly(8, 8, 9, 9);
    assertThat(slots(both, 1)).containsExactly(1, 2, 3, 4);
  }

  @Test
  void anHourThatOneZoneLacksStaysAGap() {
    String text =
        bulk("00:00 60 CH 8", "02:00 60 CH 9", "00:00 60 FR 1", "01:00 60 FR 2", "02:00 60 FR 3");
    assertThat(slots(readText(text, "'gaps': 'zero'", "CH"), 0)).containsExactly(8, 0, 9);
  }

  @Test
  void aZoneThatChangesItsResolutionIsOneSeries() {
    String text = bulk("00:00 60 FR 1", "01:00 60 FR 2", "02:00 30 FR 3", "02:30 30 FR 5");
    for (String column : new String[] {"", ", 'column': 'FR'"}) {
      assertThat(slots(readText(text, "'slotSeconds': 3600" + column, "a"), 0))
          .containsExactly(1, 2, 4);
    }
    assertThat(slots(readText(text, "'column': 'FR PT60M'", "a"), 0)).containsExactly(1, 2);
    String auctions = bulk("00:00 60 DE 1", "00:00 30 DE 3", "00:30 30 DE 5");
    assertThatThrownBy(() -> readText(auctions, "'column': 'DE'", "a"))
        .hasMessageContaining("more than one");
    assertThat(slots(readText(auctions, "'column': 'PT30M DE'", "a"), 0)).containsExactly(3, 5);
  }

  @Test
  void aPriceInTheHourThatSpringSkipsIsLeftOutWithAWarning() {
    String text =
        "MTU (CET/CEST),Day-ahead Price\n26.03.2023 01:00,1\n26.03.2023 02:00,7\n26.03.2023 03:00,2\n";
    Trace trace = readText(text, "", "a");
    assertThat(slots(trace, 0)).containsExactly(1, 2);
    assertThat(trace.warnings()).singleElement().asString().contains("Line 3", "\"timezone\"");
    assertThat(slots(readText(text, "'timezone': 'UTC'", "a"), 0)).containsExactly(1, 7, 2);
  }

  @Test
  void aSpotMarketStartsWithItsOwnFirstRecord() {
    String text =
        """
        AvailabilityZone,InstanceType,SpotPrice,Timestamp
        z1,small,2,2016-04-24T06:30:00Z
        z1,small,1,2016-04-24T05:30:00Z
        z2,small,8,2016-04-24T00:00:00Z
        """;
    Trace trace = readText(text, "'column': 'z1'", "a");
    assertThat(slots(trace, 0)).containsExactly(1, 2);
    assertThat(trace.warnings()).isEmpty();
    assertThat(slots(readText(text, "'column': 'z1', 'hold': 2", "a"), 0))
        .containsExactly(1, 1, 2, 2);
    assertThat(slots(readText(text, "'column': 'z1', 'start': '2016-04-24 04:30'", "a"), 0))
        .containsExactly(1, 1, 2);
  }
}
