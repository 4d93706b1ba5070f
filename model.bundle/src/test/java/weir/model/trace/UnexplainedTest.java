package weir.model.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.api.BadInputException;

/** What a reading leaves over is said, and the advice that comes with it works. */
class UnexplainedTest extends TraceFiles {
  private static final String STAGGERED =
      "vm,time,cpu,mem~a,0,1,7~b,5,8,7~a,10,2,7~b,15,9,7~a,20,3,7~b,25,8,7";

  private Trace table(String lines, String keys, String vm) {
    return readText(lines.replace('~', '\n'), keys, vm);
  }

  private void assertClean(Trace trace, String values) {
    assertThat(slots(trace, 0))
        .containsExactly(
            Arrays.stream(values.split(" ", -1)).mapToDouble(Double::parseDouble).toArray());
    assertThat(trace.warnings()).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          t,a~2,3~1,2~0,1                       | 't' seems to hold times     | 'timeColumn': 't'   | 1 2 3
          t,a~2,3~1,2~0,1                       | "timeColumn": ""            | 'timeColumn': ''    | 3 2 1
          tick,a~0,1~1,2~5,3                    | 'tick' seems to hold times  | 'timeColumn': ''    | 1 2 3
          made,a~1700000060,2~1700000000,1      | 'made' seems to hold times  | 'timeColumn': 'made'| 1 2
          when,a~2024-W02,2~2024-W01,1          | '2024-W02'                  | 'timeColumn': ''    | 2 1
          hour,a~0,1~0,2~1,3~1,4                | 'hour' seems to hold times  | 'timeColumn': ''    | 1 2 3 4
          job,a~x,1~y,2~x,3~y,4                 | 'job' seems to hold names   | 'nameColumn': ''    | 1 2 3 4
          job,a~x,1~x,2~y,3~y,4                 | 'job' seems to hold names   | 'nameColumn': ''    | 1 2 3 4
          time,job,a~0,x,1~1,y,2~2,x,3~3,y,4    | 'job' seems to hold names   | 'nameColumn': ''    | 1 2 3 4
          job_id,a~17,1~18,2~17,3~18,4          | 'job_id' seems to hold name | 'nameColumn': ''    | 1 2 3 4
          label,0,1,2,a~x,1,1,1,5~y,1,1,1,6     | a column for each slot      | 'timeColumn': ''    | 5 6
          """)
  void aWarningEndsWhenItsAdviceIsFollowed(
      String lines, String warning, String keys, String values) {
    assertThat(table(lines, "", "a").warnings()).singleElement().asString().contains(warning);
    assertClean(table(lines, keys, "a"), values);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0~3~5                 | start it with #     | # 0~3~5                   | 3 5
          0~3~5                 | such as # 0.        | # 0~0~3~5                 | 0 3 5
          0,4~3,1~5,2           | such as # 0,1.      | # 0,1~0,4~3,1~5,2         | 0 3 5
          2,0,1~4,3,5           | such as # 0,1,2.    | # 0,1,2~2,0,1~4,3,5       | 2 4
          0.0 0.5~3.0 1.5       | such as # 0 1.      | # 0 1~0.0 0.5~3.0 1.5     | 0 3
          x,7~y,8~slot,0~0,3    | Skipped 2 lines     | #x,7~#y,8~slot,0~0,3      | 3
          """)
  void aWarningEndsWhenTheFileIsChangedAsAdvised(
      String lines, String warning, String changed, String values) {
    assertThat(table(lines, "", "0").warnings()).singleElement().asString().contains(warning);
    assertClean(table(changed, "", "0"), values);
  }

  @Test
  void aHeaderThatListsTheVmsRaisesNoDoubt() {
    assertClean(table("0,1,2~3,4,5", "", "1"), "4");
    assertClean(table("0,1~0.5,0.25", "", "1"), "0.25");
  }

  @Test
  void aRefusalSaysThatTheHeaderIsInDoubt() {
    String matrix = "1.0e+03 2.0e+03~3.0e+03 4.0e+03";
    assertThatThrownBy(() -> table(matrix, "'column': '0'", "a"))
        .hasMessageContaining("write a header above it, such as # 0 1.");
    assertClean(table("# 0 1~" + matrix, "'column': '0'", "a"), "1000 3000");
  }

  @Test
  void oneColumnIsNotPickedAcrossTheRowsOfSeveralVms() {
    assertThatThrownBy(() -> table(STAGGERED, "'column': 'cpu'", "a"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "'vm' seems to hold names", "\"nameColumn\"", "\"valueColumn\", not in \"column\"");
    String advised = "'nameColumn': 'vm', 'valueColumn': 'cpu'";
    assertClean(table(STAGGERED, advised, "a"), "1 2 3");
    assertClean(table(STAGGERED, advised, "b"), "8 9 8");
    assertThat(readText(STAGGERED.replace('~', '\n'), advised, "a", "b").warnings())
        .anyMatch(warning -> warning.contains("times of their own"));
    assertThat(slots(table(STAGGERED, advised + ", 'slotSeconds': 10", "a"), 0))
        .containsExactly(1, 2, 3);
  }

  @Test
  void aSparseLogKeepsTheTimesOfAllNamesWhenGapsAreZero() {
    assertClean(table(STAGGERED, "'valueColumn': 'cpu', 'gaps': 'zero'", "a"), "1 0 2 0 3 0");
  }

  @Test
  void aSecondColumnOfNamesInTheLongFormIsReported() {
    assertThat(table("vm,metric,value~a,cpu,1~a,mem,50~a,cpu,2~a,mem,50", "", "a").warnings())
        .singleElement()
        .asString()
        .contains("'metric' seems to hold names");
    assertClean(table("vm,rack,value~a,r1,1~b,r2,50~a,r1,2~b,r2,50", "", "a"), "1 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          app,trigger,1,2,3,4~f,http,5,6,7,8~g,http,1,2,3,4
          id,1,2,3,4~17,5,6,7,8~18,1,2,3,4
          vm,2024-01-01,2024-01-02,2024-01-03~1,5,6,7~2,1,2,3
          site,00:00,01:00,02:00~x,5,6,7~y,1,2,3
          """)
  void aTableWithAColumnForEachSlotIsRefused(String lines) {
    assertThatThrownBy(() -> table(lines, "", "1"))
        .hasMessageContainingAll("a row for each name", "Turn it round");
  }

  @Test
  void andIsReadOnceItIsTurnedRound() {
    assertClean(table("time,1,2~2024-01-01,5,1~2024-01-02,6,2~2024-01-03,7,3", "", "1"), "5 6 7");
  }

  @Test
  void hoursBesideADateStartAtMidnight() {
    String fromOne = "date,hour,a~2024-05-14,1,5~2024-05-14,2,6~2024-05-14,3,7";
    assertClean(table(fromOne, "'start': '2024-05-14 01:00'", "a"), "6 7");
    assertClean(
        table(fromOne.replace("a~", "a~2024-05-14,0,4~"), "'start': '2024-05-14 02:00'", "a"),
        "6 7");
    String longDay = "date,hour,a~2024-10-27,24,1~2024-10-27,25,2~2024-10-28,1,3";
    assertThatThrownBy(() -> table(longDay, "", "a")).hasMessageContaining("\"timeColumn\": \"\"");
    assertClean(table(longDay, "'timeColumn': ''", "a"), "1 2 3");
  }

  @Test
  void aLongCommentHidesNoHeader() {
    String comment = "# one, two, three; and more\n".repeat(500);
    assertClean(table(comment + "a;b~1;2", "", "a"), "1");
    assertClean(table(comment + "# a;b~1;2", "", "a"), "1");
  }
}
