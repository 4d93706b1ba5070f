package weir.sim;

import java.util.List;

/**
 * Something that limits a result, and that a front end must not hide.
 *
 * @param text in whole sentences
 */
public record Caveat(Kind kind, String text) {
  /** What a caveat is about. Later releases may add kinds. */
  public enum Kind {
    /** The scenario, the request or a folder is legal, but probably not as meant. */
    INPUT,
    /** The run goes on from a checkpoint with other code or data than it was saved with. */
    RESTORED,
    /** A plug-in failed, or the fallback took over. */
    FAULT,
    /** Runs have not settled, or failed: their means are no long-run figures. */
    UNSETTLED,
    /** The measured slots do not show something, such as an overload ahead. */
    UNSEEN,
    /** Something biases the means of a settled run. */
    BIAS,
    /** The means are not those of the last policy alone. */
    POLICY_CHANGE,
    /** The seeds, or the values of a varied path, change no figure. */
    NO_EFFECT,
    /** What the bound leaves out, or why there is no gap to it. */
    BOUND,
    /** The bound holds, but more work would raise it. */
    LOOSE_BOUND,
    /** What the percentiles of delay cover. */
    DELAYS;

    /** Whether it casts doubt on the means, rather than explaining another figure. */
    public boolean isWarning() {
      return this != BOUND && this != LOOSE_BOUND && this != DELAYS;
    }
  }

  /** The texts of those of a kind. */
  public static List<String> texts(List<Caveat> caveats, Kind kind) {
    return caveats.stream().filter(caveat -> caveat.kind == kind).map(Caveat::text).toList();
  }
}
