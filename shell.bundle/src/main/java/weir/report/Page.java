package weir.report;

import java.nio.file.Path;
import java.util.List;
import weir.model.input.AtomicFile;

/**
 * A report, built from top to bottom. Whatever it is given is text, never markup. Its bytes depend
 * on nothing else: not on the time, nor on where it is written.
 */
public final class Page {
  private static final String OPENING =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="generator" content="Weir">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
      <link rel="icon" href="data:,">
      """;

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private int figures;

  /** A page that has only its header. */
  public Page(String title, String subtitle) {
    this.title = title;
    body.append(
        "<header>" + Html.element("h1", title) + Html.element("p", subtitle) + "</header>\n");
  }

  /** Adds what the report comes to, set off from the rest. */
  public Page answer(String sentence) {
    return paragraph("answer", sentence);
  }

  /** A box that cannot be missed, unless there is nothing to warn of. */
  public Page warnings(String heading, List<String> warnings) {
    if (!warnings.isEmpty()) {
      body.append("<div class=\"warnings\" role=\"alert\">" + Html.element("strong", heading));
      warnings.forEach(warning -> body.append(Html.element("p", warning)));
      body.append("</div>\n");
    }
    return this;
  }

  /** Starts a section. */
  public Page heading(String text) {
    body.append(Html.element("h2", text));
    return this;
  }

  /** Adds a remark. */
  public Page note(String text) {
    return paragraph("note", text);
  }

  /** A table that has headings. */
  public Page table(Table table) {
    body.append(Html.table(table));
    return this;
  }

  /** Adds preformatted text, such as a command. */
  public Page code(String text) {
    body.append(Html.element("pre", text));
    return this;
  }

  /** Code that shows only when the reader asks for it. */
  public Page folded(String summary, String code) {
    body.append(details(summary, code));
    return this;
  }

  /** The next figure, unless it has nothing to show. */
  public Page figure(Figure figure) {
    if (!figure.views().isEmpty()) {
      figures++;
      body.append("<figure id=\"" + Html.text(figure.id()) + "\">\n")
          .append("<div class=\"tools\">" + Html.element("h2", figure.title()) + "</div>\n")
          .append("<div class=\"drawing\"><noscript>Figures need JavaScript.</noscript></div>\n")
          .append(Html.data(figure.views()))
          .append("<figcaption><b>Figure " + figures + ".</b> " + Html.text(figure.caption()))
          .append("</figcaption>\n</figure>\n");
    }
    return this;
  }

  /** The whole page, with its style and scripts, so that it needs no network. */
  public String html() {
    return OPENING
        + Html.element("title", title)
        + ("<style>\n" + Assets.style() + "</style>\n</head>\n")
        + ("<body>\n<main>\n" + body + "</main>\n<footer>")
        + details("Written by Weir, and drawn with D3 under this licence", Assets.libraryLicence())
        + ("</footer>\n<script>\n" + Assets.library() + "</script>\n")
        + ("<script type=\"module\">\n" + Assets.script() + "</script>\n</body>\n</html>\n");
  }

  /** Writes its {@link #html} to a file, whole or not at all. */
  public void write(Path file) {
    AtomicFile.write(file, html());
  }

  private Page paragraph(String kind, String text) {
    body.append("<p class=\"" + kind + "\">" + Html.text(text) + "</p>\n");
    return this;
  }

  private static String details(String summary, String code) {
    return "<details>"
        + Html.element("summary", summary)
        + Html.element("pre", code)
        + "</details>\n";
  }
}
