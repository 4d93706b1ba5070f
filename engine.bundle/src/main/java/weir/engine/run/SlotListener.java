package weir.engine.run;

/** Hears of each slot once it is done, on the run's own thread. What it throws stops the run. */
@FunctionalInterface
public interface SlotListener {
  void slotDone(long slot, double cost, double backlog, double arrived, double completed);
}
