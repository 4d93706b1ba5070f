package weir.reproduce;

import weir.reproduce.claim.ClaimOutcome;
import weir.reproduce.claim.Finding;

/**
 * Something that the paper says, beside what was measured.
 *
 * @param figure the number of the report's figure that shows it
 */
record Claim(int figure, String text, Finding finding) {
  ClaimOutcome outcome() {
    return finding.outcome();
  }
}
