package weir.shell.reproduce;

import weir.shell.reproduce.claim.Finding;
import weir.shell.reproduce.claim.Outcome;

/**
 * Something that the paper says, beside what was measured.
 *
 * @param figure the number of the report's figure that shows it
 */
record Claim(int figure, String text, Finding finding) {
  Outcome outcome() {
    return finding.outcome();
  }
}
