package weir.sim;

import java.util.List;
import weir.api.JsonResult;
import weir.model.text.JsonFields;
import weir.model.text.Numbers;

/**
 * Something that happened to a run at the start of a slot.
 *
 * @param subject a policy's label, a setting as {@code PATH=JSON}, or the name of a VM or link
 * @param fresh whether a policy took over without anything learned
 * @param versions where that policy came from; else empty
 * @param code the registrations behind those versions; empty in an entry read from a checkpoint
 * @param dependencies what else that policy depended on
 * @param text all of it as a phrase
 */
public record HistoryEntry(
    long slot,
    Kind kind,
    String subject,
    boolean fresh,
    List<PolicyVersion> versions,
    List<PolicyInfo> code,
    Dependencies dependencies,
    String text)
    implements JsonResult {

  /** What happened. Checkpoints store these names. */
  public enum Kind {
    START,
    SWAP,
    /** The policy's bundle was replaced, or something that it depends on has changed. */
    UPDATE,
    FAULT,
    FALLBACK,
    SET,
    FAIL,
    REPAIR,
    /** One of the scenario's own events. */
    EVENT,
    /** An observer was dropped or updated, or a plug-in could not be closed. The run goes on. */
    WARNING;

    /** Whether it came about without anyone asking this run for it. */
    public boolean isUnplanned() {
      return this == UPDATE || this == FAULT || this == FALLBACK || this == WARNING;
    }

    /** Whether a policy took over. */
    public boolean changesPolicy() {
      return this == SWAP || this == UPDATE || this == FALLBACK;
    }
  }

  /** Whether it tells of a plug-in's failure, or of the fallback taking over. */
  public boolean isTrouble() {
    return kind.isUnplanned() && kind != Kind.UPDATE;
  }

  /** Whether its subject is the policy that decides from this slot on. */
  public boolean beginsTurn() {
    return kind == Kind.START || kind.changesPolicy();
  }

  /** Whether the caller decides from this slot on, in place of a policy. */
  public boolean byCaller() {
    return beginsTurn() && versions.isEmpty();
  }

  /** An entry in which no policy takes over. */
  public static HistoryEntry of(long slot, Kind kind, String subject, String text) {
    return new HistoryEntry(
        slot, kind, subject, false, List.of(), List.of(), Dependencies.NONE, text);
  }

  @Override
  public String toJson() {
    return new JsonFields()
        .put("slot", slot)
        .put("kind", kind)
        .put("subject", subject)
        .put("text", text)
        .putIf(!versions.isEmpty(), "fresh", () -> fresh)
        .putIf(!versions.isEmpty(), "versions", () -> versions)
        .toJson();
  }

  /** It as a sentence, with its slot. */
  @Override
  public String toString() {
    return kind == Kind.FAULT || kind == Kind.WARNING
        ? text
        : "At slot " + Numbers.count(slot) + ": " + text + ".";
  }
}
