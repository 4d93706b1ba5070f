package weir.shell.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import weir.api.BadInputException;
import weir.sim.RunBuilder;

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

  public RunBuilder applyTo(RunBuilder run) {
    for (String swap : swaps) {
      String[] sides = swap.split("=", 2);
      if (sides.length < 2 || !sides[0].strip().matches("\\d{1,18}")) {
        throw new BadInputException(
            "Cannot read the swap '" + swap + "'. Write SLOT=POLICY, with a whole number from 0.");
      }
      run.swapAt(Long.parseLong(sides[0].strip()), sides[1]);
    }
    if (fallback != null) {
      run.fallback(fallback);
    }
    if (timeLimit != null) {
      run.timeLimit(duration("--time-limit", timeLimit));
    }
    return run.policy(policy).threads(threads).delays(delays);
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
