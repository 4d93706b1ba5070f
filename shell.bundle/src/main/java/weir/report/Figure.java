package weir.report;

import java.util.List;

/**
 * A figure of a report.
 *
 * @param id names its anchor and its SVG file
 * @param views of which the reader sees one at a time
 */
public record Figure(String id, String title, String caption, List<View> views) {
  /** One choice of what to show. The label may be empty where there is no other. */
  public record View(String label, Drawing drawing) {}

  /** A figure with a single view. */
  public Figure(String id, String title, String caption, Drawing drawing) {
    this(id, title, caption, List.of(new View("", drawing)));
  }
}
