package weir.shell.plugin.command;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import weir.model.text.JsonFields;
import weir.report.Table;
import weir.sim.ParameterInfo;
import weir.sim.PolicyInfo;

/** What {@code policies} says about one policy. */
record PolicySheet(PolicyInfo entry, Optional<Path> file, List<ParameterInfo> parameters) {

  /** Adds two rows to the list of all policies. */
  void addTo(Table overview) {
    String defaults =
        parameters.stream()
            .map(parameter -> parameter.name() + "=" + defaultText(parameter))
            .collect(Collectors.joining(", "));
    overview.row(entry.name(), entry.summary().isBlank() ? "(no summary)" : entry.summary());
    overview.row(
        "",
        "  "
            + entry.bundle()
            + " "
            + entry.version()
            + (defaults.isEmpty() ? "" : ": " + defaults));
  }

  String details() {
    StringJoiner lines = new StringJoiner("\n");
    lines.add(entry.name() + (entry.summary().isBlank() ? "" : ": " + entry.summary()));
    lines.add(
        "From the bundle %s %s (id %d)%s."
            .formatted(
                entry.bundle(),
                entry.version(),
                entry.bundleId(),
                file.map(path -> ", in " + path).orElse("")));
    if (entry.adapter()) {
      lines.add(
          "It fits other policies to VMs with several instances, and passes other parameters on to them.");
    }
    Table table = new Table("parameter", "type", "range", "default", "meaning");
    parameters.forEach(
        one ->
            table.row(
                one.name(),
                one.type(),
                one.range().isEmpty() ? "any" : one.range(),
                defaultText(one),
                one.help()));
    return lines.add(parameters.isEmpty() ? "It takes no parameters." : "\n" + table).toString();
  }

  private static String defaultText(ParameterInfo parameter) {
    return parameter.type().equals("file") && parameter.defaultText().isEmpty()
        ? "(required)"
        : parameter.defaultText();
  }

  JsonFields toJson() {
    return new JsonFields()
        .put("name", entry.name())
        .put("summary", entry.summary())
        .put("bundle", entry.bundle())
        .put("version", entry.version())
        .put("bundleId", entry.bundleId())
        .put("file", file.map(Path::toString).orElse(null))
        .put("parameters", parameters.stream().map(PolicySheet::toJson).toList());
  }

  private static JsonFields toJson(ParameterInfo parameter) {
    return new JsonFields()
        .put("name", parameter.name())
        .put("type", parameter.type())
        .put("range", parameter.range())
        .put("default", defaultOf(parameter))
        .put("help", parameter.help());
  }

  /** In its own type, except that a derived number is the rule in words. */
  private static Object defaultOf(ParameterInfo parameter) {
    String text = parameter.defaultText();
    return switch (parameter.type()) {
      case "boolean" -> Boolean.valueOf(text);
      case "number", "integer" ->
          text.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?") ? new BigDecimal(text) : text;
      default -> text;
    };
  }
}
