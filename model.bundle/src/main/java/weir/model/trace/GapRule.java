package weir.model.trace;

import weir.model.input.Remarks;

/** What stands in for an empty cell or a missing row. */
enum GapRule {
  /** The value before it, with a warning; and a table ends where its shortest column does. */
  UNSTATED,
  HOLD,
  ZERO,
  REFUSE;

  static final String CURE = "Fill it in, or set \"gaps\" to \"hold\" or \"zero\".";

  /** Tells of a filling: as a warning, unless the scenario asked for it. */
  void report(Remarks remarks, String filling) {
    if (this == UNSTATED) {
      remarks.warn(filling + " \"gaps\" chooses the rule.");
    } else {
      remarks.note(filling);
    }
  }
}
