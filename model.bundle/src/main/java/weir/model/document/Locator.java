package weir.model.document;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.input.Spelling;

/**
 * Finds the files that a scenario refers to.
 *
 * @param directory where its paths start from
 * @param moved the files that lie elsewhere, by the path that the scenario gives
 */
record Locator(Path directory, Map<String, Path> moved) {
  /** A scenario that was written on Windows may have backslashes. */
  Path locate(String reference) {
    Path elsewhere = moved.get(reference);
    if (elsewhere != null) {
      return elsewhere;
    }
    Path asWritten = directory.resolve(path(reference));
    return Files.exists(asWritten)
        ? asWritten
        : directory.resolve(path(reference.replace('\\', '/')));
  }

  /** A typed path that leads nowhere from the scenario's folder may start from the working one. */
  JsonElement anchored(String key, JsonElement value) {
    if (value instanceof JsonObject object) {
      object
          .asMap()
          .entrySet()
          .forEach(member -> member.setValue(anchored(member.getKey(), member.getValue())));
    } else if (value instanceof JsonArray array) {
      array.forEach(item -> anchored("", item));
    } else if (value.isJsonPrimitive() && (key.equals("file") || key.equals("trace"))) {
      Path typed = path(value.getAsString());
      if (!Files.exists(locate(value.getAsString())) && Files.exists(typed)) {
        return new JsonPrimitive(typed.toAbsolutePath().toString());
      }
    }
    return value;
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          Code.FILE,
          "",
          Spelling.quote(text) + " is not a usable path: " + e.getReason() + ". Correct it.",
          e);
    }
  }
}
