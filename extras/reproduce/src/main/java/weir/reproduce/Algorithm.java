package weir.reproduce;

import java.util.List;

/** The three policies that the paper measures. */
enum Algorithm {
  ONE("two-timescale", "Algorithm 1"),
  TWO("learn-and-adapt", "Algorithm 2"),
  HEURISTIC("heuristic", "Heu");

  private final String policy;
  private final String inPaper;

  Algorithm(String policy, String inPaper) {
    this.policy = policy;
    this.inPaper = inPaper;
  }

  String policy() {
    return policy;
  }

  String inPaper() {
    return inPaper;
  }

  String bothNames() {
    return inPaper + " (" + policy + ")";
  }

  /** Its look in figures. */
  int style() {
    return List.of(values()).indexOf(this);
  }
}
