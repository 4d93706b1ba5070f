package weir.sim;

/** How much work goes into each seed's bound. Results folders store these names. */
public enum BoundEffort {
  NONE,
  /** About as much as into one run. Small networks need no more; large ones get a looser bound. */
  QUICK,
  /** As much as {@link Weir#bound} spends. */
  FULL
}
