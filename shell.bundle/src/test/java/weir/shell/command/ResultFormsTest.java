package weir.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import weir.api.JsonResult;

class ResultFormsTest {
  private record Mixed(float share, Path file, List<JsonResult> nested, JsonObject tree) {}

  @Test
  void onlyNumbersThatJsonCannotHoldBecomeNull() {
    JsonObject tree = new JsonObject();
    tree.addProperty("low", Double.NEGATIVE_INFINITY);
    tree.addProperty("NaN", "\"NaN\" $1\u009b");
    assertThat(
            ResultForms.json(new Mixed(Float.NaN, Path.of("a"), List.of(() -> "{\"b\":1}"), tree)))
        .isEqualTo(
            """
            {"share":null,"file":"a","nested":[{"b":1}],"tree":{"low":null,"NaN":"\\"NaN\\" $1\\u009b"}}""");
  }

  @Test
  void aListIsALineForEachItem() {
    assertThat(ResultForms.text(List.of("a", 2))).isEqualTo("a\n2");
    assertThat(ResultForms.text(null)).isEmpty();
  }
}
