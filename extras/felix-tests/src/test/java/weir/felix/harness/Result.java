package weir.felix.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;

/** How a call of Weir ended. */
public record Result(int code, String out, String err) {

  /** This result, once it is known to have that exit code and no stack trace. */
  public Result expect(int expected) {
    assertThat(code).as("the exit code after:%n%s%s", out, err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ");
    return this;
  }

  public List<String> lines() {
    return out.lines().toList();
  }

  /** The output, which must be one JSON object on one line. */
  public JsonObject json() {
    assertThat(lines()).hasSize(1);
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** The lines of the output that are JSON objects. */
  public List<JsonObject> jsonLines() {
    return out.lines()
        .filter(line -> line.startsWith("{"))
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }
}
