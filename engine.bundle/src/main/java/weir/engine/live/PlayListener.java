package weir.engine.live;

import weir.sim.HistoryEntry;

/** Hears from a run that plays in the background, on its thread. */
public interface PlayListener {
  /** A policy failed or took over, without anyone having asked for it just then. */
  void happened(HistoryEntry entry);

  /** The run has reached its last slot. */
  void ended(long slot);

  /** The run stands at its last good slot. */
  void failed(RuntimeException failure);
}
