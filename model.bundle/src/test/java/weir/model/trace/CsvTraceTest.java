package weir.model.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.api.BadInputException;
import weir.model.value.TraceSeries;

class CsvTraceTest extends TraceFiles {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,b\n1,10\n2,20\n3,30\n",
        " B ,A,note\n10,1,x\n20,2,y\n30,3,z\n",
        ",a,b\n0,1,10\n1,2,20\n2,3,30\n",
        "slot,a [EUR],b (EUR)\n1,1,10\n2,2,20\n3,3,30\n",
        "time,a,b\nh,EUR,EUR\n0,1,10\n60,2,20\n120,3,30\nTotal,6,60\n",
        "when,a,b\n2024-01-01T02:00Z,3,30\n2024-01-01T02:00+01:00,2,20\n2024-01-01T00:00Z,1,10\n",
        "Date;Time;a;b\n1/12/24;11:00 PM;1;10\n1/13/24;12:00 AM;2;20\n1/13/24;1:00 AM;3;30\n",
        "time,a,b\n2024-10-27 02:00,1,10\n2024-10-27 02:00,2,20\n2024-10-27 03:00,3,30\n",
        "time,vm,price\n0,a,1\n0,b,10\n1,b,20\n1,a,2\n2,a,3\n2,b,30\n",
        "EUR,machine,slot\n1,a,0\n2,a,1\n3,a,2\n10,b,0\n20,b,1\n30,b,2\n",
        """
        when,where,what
        2024-01-01,a,1
        2024-01-02,a,2
        2024-01-03,a,3
        2024-01-01,b,10
        2024-01-02,b,20
        2024-01-03,b,30
        """,
        "hour,vm,price\n2,a,3\n2,b,30\n1,a,2\n1,b,20\n0,a,1\n0,b,10\n",
        "time,a,b\nMon Jan 01 2024 00:00,1,10\nMon Jan 01 2024 01:00,2,20\nMon Jan 01 2024 02:00,3,30\n",
        "a b\n1   10\n 2 20\n3 30\n",
        "# a b\n1.0e+00 1.0e+01\n2.0e+00 2.0e+01\n3.0e+00 3.0e+01\n",
        "time vm price\n0 a 1\n0 b 10\n1 a 2\n1 b 20\n2 a 3\n2 b 30\n",
        "\"a,b\"\n\"1,10\"\n\"2,20\"\n\"3,30\"\n",
        "\"a;\"\"b\"\"\";;\r\n\"1;\"\"10\"\"\";;\r\n2;20\r\n3;30\r\n",
        "period,a,b\n2024-05-14T02,3,30\n2024-05-14T01,2,20\n2024-05-14T00,1,10\n",
        "period,a,b\n2024-03,3,30\n2024-02,2,20\n2024-01,1,10\n",
        "date,hour,a,b\n2024-05-15,1,3,30\n2024-05-14,24,2,20\n2024-05-14,23,1,10\n",
        "date,hour,a,b\n20240514,22,1,10\n20240514,23,2,20\n20240515,0,3,30\n",
        "date,hour,a,b\n2024-05-14,1.0,1,10\n2024-05-14,2.0,2,20\n2024-05-14,3.0,3,30\n",
        "day,hour,a,b\n1,22,1,10\n1,23,2,20\n2,0,3,30\n",
        "clock,a,b\n23:00,1,10\n23:30,2,20\n00:00,3,30\n",
        "Our prices\na,b,latency_time\n1,10,5\n2,20,9\n3,30,7\n",
        "node,value\na,1\nb,10\na,2\nb,20\na,3\nb,30\n",
        "time,src,dst,demand\n0,a,b,1\n0,b,a,4\n0,b,c,6\n1,a,c,2\n1,b,a,20\n2,a,b,3\n2,b,c,30\n"
      })
  void readsWideAndLongTables(String text) {
    Trace trace = readText(text, "", "a", "b");
    assertThat(slots(trace, 0)).containsExactly(1, 2, 3);
    assertThat(slots(trace, 1)).containsExactly(10, 20, 30);
    assertThat(trace.warnings()).isEmpty();
  }

  @Test
  void aMissingRowOfTheLongFormShiftsNothingUnseen() {
    Trace counted = readText("t,vm,load\n0,a,1\n0,b,4\n1,a,2\n2,a,3\n2,b,6\n", "", "a", "b");
    assertThat(slots(counted, 1)).containsExactly(4, 4, 6);
    Trace untimed = readText("vm,load\na,1\nb,4\na,2\n", "'gaps': 'hold'", "a", "b");
    assertThat(untimed.warnings()).singleElement().asString().contains("timeColumn");
  }

  @Test
  void aColumnThatCountsRowsIsNoSeries() {
    assertThat(slots(readText("Hour,Price\n23,4\n0,5\n", "", "a"), 0)).containsExactly(4, 5);
  }

  @Test
  void aNumberedVmMayBeWrittenWithAPoint() {
    assertThat(slots(readText("vm,load\n7.0,4\n8.0,5\n", "", "7", "8"), 1)).containsExactly(5);
  }

  @Test
  void aVmMayHaveTheNameOfARole() {
    Trace trace = readText("start,source,target\n3,2,1\n1,2,3\n", "", "start", "source", "target");
    assertThat(slots(trace, 0)).containsExactly(3, 1);
  }

  @Test
  void findsLinksByNameByEndsAndByLabel() {
    assertThat(slots(readText("b -> a,a→b\n1,2\n", "", "a->b", "b->a"), 0)).containsExactly(2);
    assertThat(slots(readText("from,to,price\na,b,2\nb,a,1\n", "", "a->b", "b->a"), 1))
        .containsExactly(1);
    List<Target> labelled =
        List.of(new Target("0", List.of("New York")), new Target("1", List.of()));
    Trace trace = traces(1).read(spec(write("t.csv", "1,new_york\n5,7\n"), ""), labelled);
    assertThat(slots(trace, 0)).containsExactly(7);
  }

  @Test
  void oneColumnServesBothDirectionsIfItsNameSaysSo() {
    List<Target> links =
        List.of(new Target("a->b", List.of("a<->b")), new Target("b->a", List.of("a<->b")));
    assertThat(traces(1).read(spec(write("t.csv", "a<->b\n4\n"), ""), links).series())
        .extracting(TraceSeries::mean)
        .containsExactly(4.0, 4.0);
  }

  @Test
  void aRowForEachNumberedVmIsNotTakenForASlot() {
    String text = "vm,0,1\n0,1,2\n1,3,4\n";
    assertThatThrownBy(() -> readText(text, "", "0", "1"))
        .hasMessageContaining("unclear where the slots are");
    assertThat(slots(readText(text, "'timeColumn': 'vm'", "0", "1"), 0)).containsExactly(1, 3);
    assertThat(slots(readText(text.replace("vm", ""), "", "0", "1"), 0)).containsExactly(1, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "2024-01-01 00:00+05:30, 2024-01-01 01:00+05:30, 2024-01-01 01:00",
    "2024-03-31 01:00+01:00, 2024-03-31 03:00+02:00, 2024-03-31 03:00",
    "2024-03-10 01:00-08:00, 2024-03-10 03:00-07:00, 2024-03-10 03:00"
  })
  void theStartIsOnTheClockThatOffsetsShow(String first, String second, String start) {
    String text = "time,a\n" + first + ",1\n" + second + ",2\n";
    assertThat(slots(readText(text, "'start': '" + start + "'", "a"), 0)).containsExactly(2);
  }

  @Test
  void oneColumnServesAllOnlyIfItIsPickedOrNamedForNobody() {
    assertThat(slots(readText("slot,Price (EUR)\n0,4\n", "", "a", "b"), 1)).containsExactly(4);
    assertThat(slots(readText("x,y\n4,5\n", "'column': 'Y'", "a", "b"), 0)).containsExactly(5);
    Trace each = readText("x,y,c\n4,5,6\n", "'column': {'a': 'y', 'b': 'x'}", "a", "b", "c");
    assertThat(each.series()).extracting(TraceSeries::mean).containsExactly(5.0, 4.0, 6.0);
    assertThatThrownBy(() -> readText("x\n4\n", "", "a", "b"))
        .hasMessageContaining("no column for 'a', 'b', only 'x'");
  }

  @Test
  void fillsEmptyCellsAndSaysSo() {
    String text = "a,b\n,1\n2,-\n,3\n4,4\n5\n";
    Trace trace = readText(text, "", "a", "b");
    assertThat(slots(trace, 0)).containsExactly(2, 2, 2, 4);
    assertThat(slots(trace, 1)).containsExactly(1, 1, 3, 4);
    assertThat(String.join(" ", trace.warnings()))
        .contains("Filled 3 empty cells", "the last 1 row");
    Trace zero = readText(text, "'gaps': 'zero'", "a", "b");
    assertThat(slots(zero, 1)).containsExactly(1, 0, 3, 4, 0);
    assertThat(zero.warnings()).isEmpty();
  }

  @Test
  void dropsNoRowUnseen() {
    assertThat(slots(readText("a,kind\n1,mean\n2,mean\n", "", "a"), 0)).containsExactly(1, 2);
    assertThat(readText("a\n1\n\n2\n", "", "a").warnings())
        .singleElement()
        .asString()
        .contains("Blank lines");
    assertThat(readText("a,b\n1,1\n,\n2,2\n", "", "a", "b").notes())
        .anyMatch(note -> note.contains("Blank lines"));
    assertThat(readText("a,b\n123,1\n12", "", "a").warnings())
        .singleElement()
        .asString()
        .contains("cut off");
    assertThat(readText("a\nEUR\n2\n", "", "a").warnings())
        .singleElement()
        .asString()
        .contains("Line 2");
  }

  @Test
  void readsCoordSimAsRatesThatHold() {
    Path file =
        write("t.csv", "time,node,inter_arrival_mean\n0,pop0,10\n0,pop1,2\n2,pop0,None\n3,pop1,4");
    Trace trace = traces(6).read(spec(file, ""), targets("0", "1", "2"));
    assertThat(slots(trace, 0)).containsExactly(0.1, 0.1, 0, 0, 0, 0);
    assertThat(slots(trace, 1)).containsExactly(0.5, 0.5, 0.5, 0.25, 0.25, 0.25);
    assertThat(trace.series().get(2).mean()).isZero();
    assertThat(slots(read(file, "'slotSeconds': 2", "0", "1"), 1)).containsExactly(1, 0.75);
  }

  @Test
  void readsTheOtherLayoutsOfThePricePortals() {
    String entsoe =
        """
        "MTU (CET/CEST)","Area","Sequence","Day-ahead Price (EUR/MWh)","Intraday Period (CET/CEST)","Intraday Price (EUR/MWh)"
        "01/02/2025 23:45:00 - 02/02/2025 00:00:00","BZN|FR","Without Sequence","18.5","",""
        "02/02/2025 00:00:00 - 02/02/2025 00:15:00","BZN|FR","Without Sequence","20","",""
        """;
    assertThat(slots(readText(entsoe, "'slotSeconds': 900", "a"), 0)).containsExactly(18.5, 20);
    String english =
        """
        Start date;End date;Germany/Luxembourg [€/MWh] Original resolutions;Belgium [€/MWh]
        Oct 27, 2024 2:00 AM;Oct 27, 2024 3:00 AM;1,020.50;-
        Oct 27, 2024 2:00 AM;Oct 27, 2024 3:00 AM;30.00;-
        """;
    assertThat(slots(readText(english, "'column': 'germany'", "a"), 0)).containsExactly(1020.5, 30);
    String older =
        "Datum;Anfang;Ende;Polen [€/MWh]\n15.01.2024;00:00;01:00;39,01\n15.01.2024;01:00;02:00;2\n";
    assertThat(slots(readText(older, "'slotSeconds': 3600", "a"), 0)).containsExactly(39.01, 2);
  }

  @Test
  void aKeySettlesWhatIsAmbiguous() {
    assertThat(slots(readText("a;b\n1,234;5\n", "'decimal': ','", "a"), 0)).containsExactly(1.234);
    assertThat(slots(readText("a;b\n1,234;5\n", "'decimal': '.'", "a"), 0)).containsExactly(1234);
    String dated = "date,a\n03/04/2024,1\n04/03/2024,2\n";
    assertThat(slots(readText(dated, "'dates': 'dmy'", "a"), 0)).containsExactly(2, 1);
    assertThat(slots(readText(dated, "'dates': 'mdy'", "a"), 0)).containsExactly(1, 2);
    assertThat(slots(readText(dated, "'timeColumn': ''", "a"), 0)).containsExactly(1, 2);
    assertThat(readText("a;b\n1.234;0,5\n", "", "a").notes())
        .contains(
            "The mark in 1.234 in line 2 stands between thousands, judging by 0,5 in line 2.");
    assertThat(
            slots(
                readText("k,price,load\n7,1,2\n", "'nameColumn': 'k', 'valueColumn': 'load'", "7"),
                0))
        .containsExactly(2);
    Path polish = write("p.csv", "Łódź\n3\n".getBytes(Charset.forName("windows-1250")));
    assertThatThrownBy(() -> read(polish, "", "Łódź")).hasMessageContaining("set \"encoding\"");
    assertThat(slots(read(polish, "'encoding': 'windows-1250'", "Łódź"), 0)).containsExactly(3);
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a,c~1,2                                      | ``                   | no column for 'b'
          a,b,b~1,2,3                                  | ``                   | 'b' fits more than one column
          a,b                                          | ``                   | no rows below it
          a,b~1,~2,                                    | ``                   | the column 'b' has no values
          a,b~1,2~~1,-0.5                              | ``                   | line 4, column 'b': -0.5 is negative
          ,a,b~a,0,2~b,3,0                             | ``                   | unclear where the slots are
          a b~1 2~3                                    | ``                   | Spaces separate columns only
          id,price~7,1                                 | ``                   | "nameColumn"
          a,b~1,2~###,3                                | ``                   | '###' is not a finite number
          a,b~NaN,NaN~1,2                              | ``                   | 'NaN' is not a finite number
          a,b~1,2~1,ca. 3                              | ``                   | line 3, column 'b': 'ca. 3'
          a,b~1,~1,2                                   | 'gaps': 'refuse'     | no value for 'b' in row 1
          date,a,b~03/04/2024,1,2                      | ``                   | '03/04/2024' is ambiguous
          date,a,b~13/04/2024,1,2~04/14/2024,1,2       | ``                   | '04/14/2024' is not a date
          time,a,b~5,1,2~5,1,3                         | ``                   | line 3: the time 5 has two values
          time,a,b~2024-03-31 02:30,1,2~2024-04-01,1,2 | 'timezone': 'CET'    | clocks in CET skip this time
          vm,price,load~a,1,2                          | ``                   | "valueColumn"
          time,inter_arrival_mean~0,0                  | ``                   | must be above 0
          a,b~0,0                                      | 'mean': 1            | has only zeros
          a,b~1,2                                      | 'slotSeconds': 60    | no times to align by
          a,b~1,2                                      | 'start': 5           | expected a time from 0 to 0
          a,b~1,2                                      | 'colum': 'a'         | Did you mean 'column'?
          a,b~1,2                                      | 'column': {'c': 'a'} | unknown key 'c'
          a,b~1,2                                      | 'mean': 1,'scale': 2 | exclude each other
          a,b~1,2                                      | 'floor': -1          | not negative
          a,b~1,2                                      | 'timezone': 'Mars'   | a time zone such as
          """)
  void refusesWithTheCause(String lines, String keys, String message) {
    assertThatThrownBy(() -> readText(lines.replace('~', '\n'), keys, "a", "b"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aCoordSimTraceThatStartsLateKeepsItsTimes() {
    Path file = write("t.csv", "time,inter_arrival_mean\n2,1\n3,2\n");
    Trace trace = traces(5).read(spec(file, ""), targets("0"));
    assertThat(slots(trace, 0)).containsExactly(1, 1, 1, 0.5, 0.5);
    assertThat(trace.warnings()).singleElement().asString().contains("\"start\": 2", "\"gaps\"");
    assertThat(slots(read(file, "'gaps': 'zero'", "0"), 0)).containsExactly(0, 0, 1, 0.5);
    Trace moved = read(file, "'start': 2", "0");
    assertThat(slots(moved, 0)).containsExactly(1, 0.5);
    assertThat(moved.warnings()).isEmpty();
  }
}
