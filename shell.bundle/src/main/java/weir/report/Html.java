package weir.report;

import java.util.ArrayList;
import java.util.List;
import weir.model.text.Codec;

/** Users' text, tables and data as HTML in which none of it can act as markup. */
final class Html {
  private static final int MOST_UNBROKEN = 28;

  private Html() {}

  static String text(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String element(String tag, String text) {
    return "<" + tag + ">" + text(text) + "</" + tag + ">\n";
  }

  /** A script element that holds data. Without any {@code <}, nothing in it can end the element. */
  static String data(Object value) {
    String json = Codec.COMPACT.toJson(value).replace("<", "\\u003c");
    return "<script type=\"application/json\">" + json + "</script>\n";
  }

  /** A row stands out if its state or verdict begins with a capital, as trouble does. */
  static String table(Table table) {
    List<List<String>> head = table.head();
    List<String> headings = head.get(0);
    int state = Math.max(headings.lastIndexOf("state"), headings.lastIndexOf("verdict"));
    List<String> looks = new ArrayList<>();
    StringBuilder html = new StringBuilder("<div class=\"scroll\"><table>\n<thead><tr>");
    for (int column = 0; column < headings.size(); column++) {
      looks.add(look(table, column));
      String unit = head.size() > 1 ? "<small>" + text(head.get(1).get(column)) + "</small>" : "";
      html.append("<th" + looks.get(column) + ">" + text(headings.get(column)) + unit + "</th>");
    }
    html.append("</tr></thead>\n<tbody>\n");
    for (List<String> row : table.body()) {
      boolean trouble = state >= 0 && row.get(state).matches("[A-Z].*");
      html.append(trouble ? "<tr class=\"trouble\">" : "<tr>");
      for (int column = 0; column < row.size(); column++) {
        String look = trouble && column == state ? " class=\"trouble\"" : looks.get(column);
        html.append(cell(look, row.get(column)));
      }
      html.append("</tr>\n");
    }
    return html.append("</tbody></table></div>\n").toString();
  }

  private static String look(Table table, int column) {
    if (table.holdsFigures(column)) {
      return " class=\"number\"";
    }
    boolean brief =
        table.body().stream().allMatch(row -> row.get(column).length() <= MOST_UNBROKEN);
    return brief ? " class=\"short\"" : "";
  }

  /** The spaces that line up a column of intervals become padding. */
  private static String cell(String look, String content) {
    String shown = content.stripTrailing();
    int spaces = content.length() - shown.length();
    String padding = spaces == 0 ? "" : " style=\"--pad: " + spaces + "\"";
    return "<td" + look + padding + ">" + text(shown) + "</td>";
  }
}
