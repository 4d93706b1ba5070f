package weir.reproduce.claim;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a rule made of some measurements.
 *
 * @param measured the figures that decided it, in words
 */
public record Finding(ClaimOutcome outcome, String measured, Rule rule) {
  /** Findings by one rule that must all hold. */
  public static Finding all(List<Finding> parts) {
    return new Finding(
        Collections.max(parts.stream().map(Finding::outcome).toList()),
        parts.stream().map(Finding::measured).collect(Collectors.joining("; ")),
        parts.get(0).rule);
  }

  /** The same, with a word before each part on whose figures they are. */
  public Finding of(String whose) {
    return new Finding(outcome, whose + " " + measured.replace("; ", "; " + whose + " "), rule);
  }
}
