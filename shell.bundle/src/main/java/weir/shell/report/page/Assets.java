package weir.shell.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The style and scripts that every report carries. They are read only when one is written. */
final class Assets {
  private static final List<String> SCRIPTS =
      List.of("pen.js", "axes.js", "series.js", "chart.js", "layout.js", "network.js", "page.js");

  private Assets() {}

  static String style() {
    return read("report.css");
  }

  static String library() {
    return read("d3/d3.min.js");
  }

  static String libraryLicence() {
    return read("d3/LICENSE");
  }

  /** Weir's own scripts, as one module. */
  static String script() {
    return SCRIPTS.stream().map(Assets::read).collect(Collectors.joining("\n"));
  }

  private static String read(String name) {
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
