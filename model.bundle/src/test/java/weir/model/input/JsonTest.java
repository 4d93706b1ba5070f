package weir.model.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import weir.api.BadInputException;

class JsonTest {
  @Test
  void skipsCommentsButNotInsideText() {
    JsonElement json =
        Json.parse("s", "// top\n{\"a\": /* one\n */ \"x//y\\\"#\", # two\n\"b\": 1.10}");
    assertThat(json.toString()).isEqualTo("{\"a\":\"x//y\\\"#\",\"b\":1.10}");
  }

  @Test
  void readsPythonsNanAsNullInDataOnly() {
    TextFile file = TextFile.of("d", "[NaN, -Infinity, \"NaN\"]".getBytes(UTF_8));
    assertThat(Json.parseData(file).toString()).isEqualTo("[null,null,\"NaN\"]");
    assertThatThrownBy(() -> Json.parse(file)).hasMessageContaining("NaN");
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("/*\n*/{\"a\": 1,\n\"a\": 2}", "s, line 3: duplicate key 'a'"),
        Arguments.of("{\"a\": 1\n\"b\": 2}", "line 2: not valid JSON near `\"b\": 2}`. A comma"),
        Arguments.of("{\"a\": 1,\n}", "no comma stands before a closing one"),
        Arguments.of("[1,]", "no comma stands before a closing one"),
        Arguments.of("{'a': 1}", "straight double quotes"),
        Arguments.of("{\"a\": \"C:\\data\"}", "Write a backslash as"),
        Arguments.of("{\"a\": [1,\n2,\n", "line 2: not valid JSON: it is cut off"),
        Arguments.of("{}\n{}", "line 2"),
        Arguments.of("{}\n/* open", "line 2: this comment is never closed"),
        Arguments.of("[".repeat(100_000), "limit of 64 levels of nesting"),
        Arguments.of(" ", "is empty"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void refusesWithTheLineAndTheCure(String text, String message) {
    assertThatThrownBy(() -> Json.parse("s", text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void namesTheKeyOfAWrongValue() {
    JsonAt root = JsonAt.root("s", Json.parse("s", "{\"a.b\": [{\"slots\": 2e4, \"n\": 1.5}]}"));
    JsonAt item = root.get("a.b").items().get(0);
    assertThat(item.get("slots").whole(1, 20_000)).isEqualTo(20_000);
    assertThatThrownBy(() -> item.get("n").whole(1, 9))
        .hasMessage("s: \"a.b\".0.n: expected a whole number from 1 to 9, but found 1.5.");
    assertThatThrownBy(() -> item.allowOnly(List.of("slot", "n")))
        .hasMessageContaining("mean 'slot'?");
  }
}
