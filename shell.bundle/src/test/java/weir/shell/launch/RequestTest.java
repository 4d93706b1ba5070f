package weir.shell.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weir.api.BadInputException;

class RequestTest {
  private static Arguments parse(String line) {
    return Arguments.parse(line == null ? List.of() : List.of(line.split(" ")), Set.of("run"));
  }

  @ParameterizedTest
  @CsvSource({
    ", INPUT, ''",
    "--plugins dir, INPUT, ''",
    "--plugin=A.java run paper --help, COMMAND, run paper --help",
    "-c status --plugin A.java, TEXT, status",
    "missing.gosh -c, FILE, missing.gosh -c",
    "-h, HELP, ''",
    "--help run, COMMAND, help run",
    "--version, VERSION, ''"
  })
  void theFirstWordThatIsNoFlagDecides(String line, Arguments.Mode mode, String words) {
    assertThat(parse(line).mode()).isEqualTo(mode);
    assertThat(String.join(" ", parse(line).words())).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "--verison, Did you mean '--version'?",
        "-c, -c needs a value",
        "-c status -c runs, -c is given twice",
        "-c run paper, Put the whole script in quotes",
        "net.graphml, weir run net.graphml"
      })
  void aRefusalNamesTheCure(String line, String cure) {
    assertThatThrownBy(() -> parse(line))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cure);
  }
}
