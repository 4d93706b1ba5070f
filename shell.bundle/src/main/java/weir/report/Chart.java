package weir.report;

import java.util.List;

/**
 * Panels in a grid, under one legend.
 *
 * @param warmup the slots that are shaded in each panel; 0 unless time runs along them
 * @param marks the events that each panel marks
 */
public record Chart(int columns, List<Panel> panels, long warmup, List<Mark> marks)
    implements Drawing {

  /** One pair of axes. */
  public record Panel(String title, Axis x, Axis y, List<Series> series) {}

  /** What happened at the start of a slot. */
  public record Mark(long slot, String text, boolean failure) {}

  /** A chart without a warm-up or marks. */
  public Chart(int columns, List<Panel> panels) {
    this(columns, panels, 0, List.of());
  }
}
