package weir.model.trace;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import weir.api.BadInputException.Code;
import weir.model.input.JsonAt;
import weir.model.trace.format.ReadOptions;
import weir.model.trace.time.DateOrder;

/** A scenario's {@code {"trace": ...}} object, checked. */
record TraceSpec(
    JsonAt json,
    String reference,
    OptionalLong hold,
    OptionalDouble slotSeconds,
    OptionalDouble mean,
    double scale,
    OptionalDouble floor,
    boolean repeat,
    GapRule gaps) {

  static TraceSpec of(JsonAt json) {
    json.allowOnly(Traces.KEYS);
    notBoth(json, "hold", "slotSeconds");
    notBoth(json, "mean", "scale");
    JsonAt path = json.get("trace");
    if (!path.isText() || path.text().isBlank()) {
      throw path.expected("the path of a file or folder, with any options beside \"trace\"");
    }
    return new TraceSpec(
        json,
        path.text(),
        json.find("hold").stream().mapToLong(hold -> hold.whole(1, 1_000_000_000)).findFirst(),
        json.find("slotSeconds").stream().mapToDouble(JsonAt::positive).findFirst(),
        json.find("mean").stream().mapToDouble(JsonAt::nonNegative).findFirst(),
        json.find("scale").map(JsonAt::nonNegative).orElse(1.0),
        json.find("floor").stream().mapToDouble(JsonAt::nonNegative).findFirst(),
        json.find("repeat").map(JsonAt::bool).orElse(false),
        json.find("gaps")
            .map(
                gaps ->
                    GapRule.valueOf(gaps.oneOf("hold", "zero", "refuse").toUpperCase(Locale.ROOT)))
            .orElse(GapRule.UNSTATED));
  }

  ReadOptions readOptions(boolean byPair) {
    return new ReadOptions(
        json.find("encoding").map(TraceSpec::charset).orElse(null),
        json.find("decimal").map(mark -> mark.oneOf(".", ",").charAt(0)).orElse(null),
        json.find("dates")
            .map(
                order ->
                    order.oneOf("dmy", "mdy").equals("dmy")
                        ? DateOrder.DAY_FIRST
                        : DateOrder.MONTH_FIRST)
            .orElse(null),
        json.find("timezone").map(TraceSpec::zone).orElse(null),
        json.find("timeColumn").map(JsonAt::text).orElse(null),
        json.find("nameColumn").map(JsonAt::text).orElse(null),
        json.find("valueColumn").map(JsonAt::text).orElse(null),
        json.has("column"),
        byPair);
  }

  /**
   * The column that the scenario picks for a target: one for all, or one from an object by name.
   */
  Optional<JsonAt> column(Target target) {
    return json.find("column")
        .flatMap(
            column ->
                column.element().isJsonObject()
                    ? Stream.concat(Stream.of(target.name()), target.aliases().stream())
                        .flatMap(name -> column.find(name).stream())
                        .findFirst()
                    : Optional.of(column));
  }

  private static void notBoth(JsonAt json, String one, String other) {
    if (json.has(one) && json.has(other)) {
      throw json.problem(
          Code.CONFLICT, "\"%s\" and \"%s\" exclude each other. Remove one.".formatted(one, other));
    }
  }

  private static Charset charset(JsonAt name) {
    try {
      return Charset.forName(name.text());
    } catch (IllegalArgumentException e) {
      throw name.expected("an encoding such as \"UTF-8\" or \"windows-1250\"");
    }
  }

  private static ZoneId zone(JsonAt name) {
    try {
      return ZoneId.of(name.text());
    } catch (DateTimeException e) {
      throw name.expected("a time zone such as \"UTC\" or \"Europe/Berlin\"");
    }
  }
}
