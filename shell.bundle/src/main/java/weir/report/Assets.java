package weir.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;

/** The style and scripts that every report carries. They are read only when one is written. */
final class Assets {
  private static final String FOLDER = "/weir/shell/report/page/";
  private static final List<String> SCRIPTS =
      List.of(
          "pen.js",
          "labels.js",
          "axes.js",
          "series.js",
          "chart.js",
          "layout.js",
          "network.js",
          "page.js");

  private Assets() {}

  static String style() {
    return read("report.css");
  }

  static String library() {
    return readFromD3("dist/d3.min.js");
  }

  static String libraryLicence() {
    return readFromD3("LICENSE");
  }

  /** Weir's own scripts, as one module. */
  static String script() {
    return SCRIPTS.stream().map(Assets::read).collect(Collectors.joining("\n"));
  }

  /** A WebJar keeps its files in a folder that is named after its version. */
  private static String readFromD3(String name) {
    Properties webJar = new Properties();
    try (InputStream in = open("/META-INF/maven/org.webjars.npm/d3/pom.properties")) {
      webJar.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return read("/META-INF/resources/webjars/d3/" + webJar.getProperty("version") + "/" + name);
  }

  private static String read(String name) {
    try (InputStream in = open(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputStream open(String name) {
    return Objects.requireNonNull(
        Assets.class.getResourceAsStream(name.startsWith("/") ? name : FOLDER + name),
        () -> "This build of Weir lacks " + name);
  }
}
