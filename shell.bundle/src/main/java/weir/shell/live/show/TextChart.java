package weir.shell.live.show;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import weir.model.text.Numbers;
import weir.sim.CurvePoint;

/** Panels of text that plot a curve over a shared axis of slots, with marks. */
final class TextChart {
  private static final int LABEL = 10;
  private static final int NARROWEST = 20;
  private static final char BRAILLE = 0x2800;

  /** The bit of each of a Braille letter's dots, by column and by row from the top. */
  private static final int[][] DOTS = {{0x01, 0x02, 0x04, 0x40}, {0x08, 0x10, 0x20, 0x80}};

  private final List<CurvePoint> curve;
  private final long from;
  private final long to;
  private final int width;
  private final int height;
  private final boolean braille;
  private final char[] axis;

  /** A chart so many letters wide, with panels so many lines high. The curve is not empty. */
  TextChart(List<CurvePoint> curve, int columns, int height, boolean braille) {
    this.curve = curve;
    this.height = height;
    this.braille = braille;
    from = curve.get(0).from();
    to = curve.get(curve.size() - 1).from() + curve.get(curve.size() - 1).slots();
    width = Math.max(NARROWEST, columns - LABEL - 2);
    axis = "-".repeat(width).toCharArray();
  }

  void mark(long slot, char letter) {
    axis[Math.min(width - 1, (int) ((double) (slot - from) / (double) (to - from) * width))] =
        letter;
  }

  List<String> panel(String title, ToDoubleFunction<CurvePoint> figure) {
    int across = braille ? 2 : 1;
    int down = braille ? 4 : 1;
    double[] means = resample(figure, width * across);
    double top = Arrays.stream(means).max().orElse(0);
    int[][] cells = new int[height][width];
    int previous = -1;
    for (int x = 0; x < means.length; x++) {
      int y = (int) Math.round((top > 0 ? 1 - means[x] / top : 1) * (height * down - 1));
      int start = previous < 0 ? y : previous + Integer.signum(y - previous);
      for (int dot = Math.min(start, y); dot <= Math.max(start, y); dot++) {
        cells[dot / down][x / across] |= DOTS[x % across][dot % down];
      }
      previous = y;
    }
    String heading = title + ", lately " + Numbers.of(means[means.length - 1]);
    List<String> lines = new ArrayList<>(List.of(" ".repeat(LABEL + 2) + heading));
    for (int row = 0; row < height; row++) {
      String label = row == 0 ? Numbers.of(top) : row == height - 1 ? "0" : "";
      lines.add((padded(label) + " |" + letters(cells[row])).stripTrailing());
    }
    return lines;
  }

  List<String> axis() {
    String left = "slot " + Numbers.count(from);
    String right = Numbers.count(to);
    String gap = " ".repeat(Math.max(1, width - left.length() - right.length()));
    return List.of(padded("") + " +" + new String(axis), padded("") + "  " + left + gap + right);
  }

  /** The figure's mean over each of some equal stretches. */
  private double[] resample(ToDoubleFunction<CurvePoint> figure, int count) {
    double[] means = new double[count];
    double scale = count / (double) (to - from);
    for (CurvePoint point : curve) {
      double start = (double) (point.from() - from) * scale;
      double end = start + (double) point.slots() * scale;
      for (int x = (int) start; x < Math.min(end, count); x++) {
        means[x] += figure.applyAsDouble(point) * (Math.min(end, x + 1) - Math.max(start, x));
      }
    }
    return means;
  }

  private String letters(int[] cells) {
    StringBuilder text = new StringBuilder();
    for (int x = 0; x < width; x++) {
      char plotted = braille ? (char) (BRAILLE + cells[x]) : '*';
      text.append(cells[x] != 0 ? plotted : axis[x] == '-' ? ' ' : ':');
    }
    return text.toString();
  }

  private static String padded(String label) {
    return " ".repeat(Math.max(0, LABEL - label.length())) + label;
  }
}
