package weir.engine.run;

import java.util.List;

/**
 * Hears of each slot once it is done, in order, though not always on the same thread. What it
 * throws stops the run.
 */
@FunctionalInterface
public interface SlotListener {
  void slotDone(long slot, double cost, double backlog, double arrived, double completed);

  /**
   * Gets the observers' columns of a slot, just before {@link #slotDone}, if there are any.
   *
   * @param names the same in every slot
   * @param values NaN where there is none; the next slot overwrites them
   */
  default void slotFigures(List<String> names, double[] values) {}
}
