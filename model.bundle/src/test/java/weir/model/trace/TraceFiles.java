package weir.model.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import weir.model.extension.Extensions;
import weir.model.input.Json;
import weir.model.input.JsonAt;
import weir.model.plugin.ScenarioPlugins;
import weir.model.value.TraceSeries;

/** Writes and reads traces for tests. Keys are given as JSON with single quotes. */
abstract class TraceFiles {
  @TempDir Path folder;

  static JsonAt spec(Object path, String keys) {
    JsonElement json = Json.parse("keys", "{" + keys.replace('\'', '"') + "}");
    json.getAsJsonObject().addProperty("trace", path.toString());
    return JsonAt.root("scenario.json", json);
  }

  static List<Target> targets(String... names) {
    return Arrays.stream(names).map(name -> new Target(name, List.of())).toList();
  }

  static double[] slots(Trace trace, int target) {
    TraceSeries series = trace.series().get(target);
    return LongStream.range(0, series.length()).mapToDouble(series::meanAt).toArray();
  }

  Traces traces(long slots) {
    return new Traces(
        folder::resolve,
        slots,
        Set.of("a", "b", "c", "0", "1", "2")::contains,
        new ScenarioPlugins(new Extensions()));
  }

  Trace read(Object path, String keys, String... names) {
    return traces(1).read(spec(path, keys), targets(names));
  }

  Trace readText(String text, String keys, String... names) {
    return read(write("t.csv", text), keys, names);
  }

  Path write(String name, String text) {
    return write(name, text.getBytes(UTF_8));
  }

  Path write(String name, byte[] content) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
