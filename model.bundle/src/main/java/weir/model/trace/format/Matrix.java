package weir.model.trace.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import weir.model.input.Numerals;
import weir.model.input.Spelling;
import weir.model.input.TextFile;
import weir.model.input.Xml;
import weir.model.input.XmlElement;

/**
 * The traffic of one interval, from a TOTEM or SNDlib file.
 *
 * @param time as the file spells it; empty, like the unit, where it gives none
 */
record Matrix(TraceKind format, String time, String unit, List<Demand> demands) {
  record Demand(String source, String destination, double amount) {}

  /** Whether a file is XML or in SNDlib's native format, and so no table. */
  static boolean isMarkedUp(TextFile file) {
    return file.head().startsWith("<") || SndlibNativeMatrix.recognises(file);
  }

  /** The matrix in a file, unless it is some other kind of file. */
  static Optional<Matrix> read(TextFile file) {
    if (SndlibNativeMatrix.recognises(file)) {
      return Optional.of(SndlibNativeMatrix.read(file));
    }
    if (!file.head().startsWith("<")) {
      return Optional.empty();
    }
    XmlElement root = Xml.parse(file);
    return switch (root.name()) {
      case "TrafficMatrixFile" -> Optional.of(totem(file, root));
      case "network" -> root.child("demands").map(demands -> sndlib(file, root, demands));
      default -> Optional.empty();
    };
  }

  static double amount(TextFile file, long line, String text) {
    double amount = Numerals.parse(text, '.');
    if (!(amount >= 0) || text.indexOf(',') >= 0) {
      throw file.problem(
          line,
          "the demand "
              + Spelling.quote(text)
              + " is not a number of 0 or more, such as 12.5. Correct it.");
    }
    return amount;
  }

  private static Matrix totem(TextFile file, XmlElement root) {
    List<XmlElement> matrices = root.children("IntraTM");
    if (matrices.size() != 1) {
      throw file.problem(
          "has " + matrices.size() + " <IntraTM> elements. A TOTEM matrix needs exactly one.");
    }
    List<Demand> demands = new ArrayList<>();
    for (XmlElement source : matrices.get(0).children("src")) {
      String from = id(file, source);
      for (XmlElement to : source.children("dst")) {
        demands.add(new Demand(from, id(file, to), amount(file, to.line(), to.text())));
      }
    }
    String unit =
        root.child("info").stream()
            .flatMap(info -> info.descendants("unit").stream())
            .filter(each -> each.attribute("type").orElse("").equals("bandwidth"))
            .flatMap(each -> each.attribute("value").stream())
            .findFirst()
            .orElse("");
    return new Matrix(TraceKind.TOTEM, detail(root, "info", "date"), unit, demands);
  }

  private static Matrix sndlib(TextFile file, XmlElement root, XmlElement all) {
    List<Demand> demands = new ArrayList<>();
    for (XmlElement demand : all.children("demand")) {
      XmlElement value = part(file, demand, "demandValue");
      demands.add(
          new Demand(
              part(file, demand, "source").text(),
              part(file, demand, "target").text(),
              amount(file, value.line(), value.text())));
    }
    return new Matrix(
        TraceKind.SNDLIB, detail(root, "meta", "time"), detail(root, "meta", "unit"), demands);
  }

  private static String detail(XmlElement root, String section, String name) {
    return root.child(section).flatMap(found -> found.child(name)).map(XmlElement::text).orElse("");
  }

  private static String id(TextFile file, XmlElement element) {
    return element
        .attribute("id")
        .map(String::strip)
        .orElseThrow(
            () -> file.problem(element.line(), "<" + element.name() + "> has no id. Add one."));
  }

  private static XmlElement part(TextFile file, XmlElement demand, String name) {
    return demand
        .child(name)
        .orElseThrow(
            () -> file.problem(demand.line(), "this demand has no <" + name + ">. Add one."));
  }
}
