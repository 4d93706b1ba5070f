package weir.model.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weir.api.BadInputException;

class MessagesTest {
  private static final List<String> KNOWN =
      List.of("price", "capacity", "two-timescale", "--seed", "7");

  @ParameterizedTest
  @CsvSource({
    "pirce, price",
    "Prices, price",
    "cap, capacity",
    "timescale, two-timescale",
    "--sed, --seed"
  })
  void aNearNameIsOffered(String typed, String meant) {
    assertThat(Spelling.suggest(typed, KNOWN)).startsWith("Did you mean '" + meant + "'?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"buffer", "--fast", "9", "priority", ""})
  void aFarNameIsNot(String typed) {
    assertThat(Spelling.suggest(typed, KNOWN))
        .isEqualTo("Known: price, capacity, two-timescale, --seed, 7.");
  }

  @Test
  void manyNamesAreCounted() {
    assertThat(Spelling.suggest("x", IntStream.range(0, 100).mapToObj(Integer::toString).toList()))
        .endsWith("10, 11 and 88 more.");
  }

  @Test
  void aLongMessageKeepsItsPlaceCauseAndCure() {
    String path = "/deep".repeat(200) + "/net.csv";
    assertThat(
            new BadInputException(path + ": has no column '" + "a b ".repeat(300) + "'. Add it.")
                .getMessage())
        .hasSizeLessThan(600)
        .contains("/deep/net.csv: has no column 'a b")
        .endsWith("Add it.");
    assertThat(new BadInputException("net.csv: " + "word ".repeat(300) + "Add it.").getMessage())
        .hasSizeLessThan(600)
        .startsWith("net.csv: word")
        .endsWith("Add it.");
  }
}
