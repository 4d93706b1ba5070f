package weir.engine.contract;

import java.util.Locale;

/** A promise that a policy makes. */
public enum Check {
  /** It decides legally in every slot, whichever features of the model a scenario uses. */
  LEGAL_DECISIONS,
  /** The same slots lead to the same decisions, on any number of threads and beside other runs. */
  DETERMINISM,
  /** Under a light load the backlog stops growing. */
  STABILITY,
  /** A new instance that restores what an old one saved goes on exactly as the old one would. */
  SAVED_STATE;

  /** What reports call it. */
  public String title() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
