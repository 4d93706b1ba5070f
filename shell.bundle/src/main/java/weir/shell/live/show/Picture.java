package weir.shell.live.show;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.command.Console;
import weir.command.Terminal;
import weir.engine.live.LiveRun;
import weir.engine.run.Runner;
import weir.shell.live.StatusView;
import weir.shell.run.HistoryView;
import weir.shell.run.RunJson;
import weir.shell.text.Letters;
import weir.sim.CurvePoint;
import weir.sim.HistoryEntry;

/**
 * What {@code watch} shows of one moment.
 *
 * @param marks the swaps and events that fall within the curve
 */
record Picture(StatusView view, List<CurvePoint> curve, List<HistoryEntry> marks) {
  private static final int MOST_LISTED = 4;
  private static final int OTHER_LINES = 9 + MOST_LISTED;

  static Picture of(LiveRun live, long last) {
    Runner run = live.run();
    return run.betweenSlots(
        () -> {
          List<CurvePoint> curve =
              run.curve().stream()
                  .filter(point -> point.from() + point.slots() > run.slot() - last)
                  .toList();
          long from = curve.isEmpty() ? 0 : curve.get(0).from();
          List<HistoryEntry> marks =
              run.history().stream()
                  .filter(entry -> entry.kind() != HistoryEntry.Kind.START && entry.slot() >= from)
                  .toList();
          return new Picture(StatusView.of(live), curve, marks);
        });
  }

  JsonObject json() {
    JsonObject json = view.json();
    json.add("curve", RunJson.array(curve, Picture::json));
    json.add("history", RunJson.history(marks));
    return json;
  }

  private static JsonObject json(CurvePoint point) {
    JsonObject json = new JsonObject();
    json.addProperty("from", point.from());
    json.addProperty("slots", point.slots());
    json.addProperty("cost", point.cost());
    json.addProperty("backlog", point.backlog());
    return json;
  }

  List<String> lines(Console console) {
    List<String> lines = new ArrayList<>(List.of(view.line()));
    if (curve.isEmpty()) {
      lines.add("There is nothing to draw yet: 'step' or 'play' it.");
      return lines;
    }
    Optional<Terminal> terminal = console.terminal();
    int height =
        Math.max(3, Math.min(12, (terminal.map(Terminal::rows).orElse(24) - OTHER_LINES) / 2));
    boolean braille = terminal.isPresent() && "UTF-8".equals(System.getProperty("native.encoding"));
    TextChart chart =
        new TextChart(curve, terminal.map(Terminal::columns).orElse(80) - 1, height, braille);
    Map<Long, Character> letters = new HashMap<>();
    for (HistoryEntry mark : marks) {
      letters.putIfAbsent(mark.slot(), (char) ('A' + letters.size() % 26));
      chart.mark(mark.slot(), letters.getOrDefault(mark.slot(), '?'));
    }
    lines.addAll(chart.panel("cost per slot", CurvePoint::cost));
    lines.addAll(chart.panel("backlog in services", CurvePoint::backlog));
    lines.addAll(chart.axis());
    for (HistoryEntry mark : marks.subList(Math.max(0, marks.size() - MOST_LISTED), marks.size())) {
      lines.add("  " + letters.get(mark.slot()) + "  " + Letters.oneLine(HistoryView.line(mark)));
    }
    return lines;
  }
}
