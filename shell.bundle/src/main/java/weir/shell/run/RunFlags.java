package weir.shell.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import weir.api.BadInputException;
import weir.engine.catalog.PolicySpec;
import weir.engine.run.RunSettings;
import weir.engine.run.ScheduledSwap;

/** The mixin for how a run is carried out, which {@code run} and {@code open} share. */
public final class RunFlags {
  private static final Pattern TIME =
      Pattern.compile("(\\d{1,7}(?:\\.\\d{1,9})?|\\.\\d{1,9}) ?(ms|s)?");

  @Option(
      names = "--policy",
      paramLabel = "POLICY",
      description = "NAME or NAME:key=value,... (default: two-timescale).")
  private String policy = "two-timescale";

  @Option(
      names = "--swap",
      paramLabel = "SLOT=POLICY",
      description = "Let another policy take over at a slot. May be repeated.")
  private List<String> swaps = new ArrayList<>();

  @Option(
      names = "--fallback",
      paramLabel = "POLICY",
      description = "Go on with this policy if another fails.")
  private @Nullable String fallback;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The longest that a policy may take for one slot (default: 5).")
  private @Nullable String timeLimit;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for a large network; results do not depend on it (default: 1).")
  private int threads = 1;

  @Option(
      names = "--delays",
      description = "Measure each service's delays: p50, p95, p99 and the share over its deadline.")
  private boolean delays;

  public PolicySpec policy() {
    return PolicySpec.parse(policy);
  }

  public RunSettings options() {
    if (threads < 1) {
      throw new BadInputException("--threads cannot be " + threads + ": give 1 or more.");
    }
    return RunSettings.DEFAULTS
        .withSwaps(swaps.stream().map(ScheduledSwap::parse).toList())
        .withFallback(fallback == null ? null : PolicySpec.parse(fallback))
        .withTimeLimit(
            timeLimit == null
                ? RunSettings.DEFAULTS.timeLimit()
                : duration("--time-limit", timeLimit))
        .withThreads(threads)
        .withDelays(delays);
  }

  /** Reads a flag's time: seconds, or a number with {@code s} or {@code ms}. */
  public static Duration duration(String flag, String text) {
    Matcher time = TIME.matcher(text.strip());
    if (time.matches()) {
      double nanos = Double.parseDouble(time.group(1)) * ("ms".equals(time.group(2)) ? 1e6 : 1e9);
      if (nanos >= 1e6) {
        return Duration.ofNanos(Math.round(nanos));
      }
    }
    throw new BadInputException(
        flag
            + " cannot be '"
            + text
            + "': give seconds, from 0.001 to 9999999, such as 2.5 or 200ms.");
  }
}
