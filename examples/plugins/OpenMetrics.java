import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import weir.format.DataFile;
import weir.format.TraceFormat;
import weir.format.WeirFormat;

/** Reads a gauge as Prometheus exports it, such as {@code requests.om}. Its label names the VM. */
@Component
@WeirFormat(name = "openmetrics", summary = "A gauge with one label, in OpenMetrics text")
public class OpenMetrics implements TraceFormat {
  private static final Pattern SAMPLE =
      Pattern.compile("[\\w:]+\\{\\w+=\"([^\"]+)\"} (NaN|-?\\d+(?:\\.\\d+)?(?:e[-+]?\\d+)?) (\\d+(?:\\.\\d+)?)");

  @Override
  public boolean recognizes(DataFile file) {
    return SAMPLE.matcher(file.head()).lookingAt();
  }

  @Override
  public void read(DataFile file, Samples samples) {
    List<String> lines = file.text().lines().map(String::strip).toList();
    for (int line = 0; line < lines.size(); line++) {
      Matcher sample = SAMPLE.matcher(lines.get(line));
      if (sample.matches()) {
        Instant time = Instant.ofEpochMilli(Math.round(1000 * Double.parseDouble(sample.group(3))));
        samples.add(sample.group(1), time, Double.parseDouble(sample.group(2)));
      } else if (!lines.get(line).isEmpty() && !lines.get(line).startsWith("#")) {
        throw file.problem(line + 1, "write a sample as NAME{LABEL=\"VM\"} VALUE SECONDS.");
      }
    }
    if (!lines.contains("# EOF")) {
      file.warn("It has no line # EOF, so it may be cut off.");
    }
  }
}
