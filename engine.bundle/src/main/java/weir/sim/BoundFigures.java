package weir.sim;

import java.util.List;

/**
 * The lower bound for one seed's capacities and the measured slots.
 *
 * @param cost per slot; NaN where the load cannot be carried
 * @param distance how far it may be from converged, as a share; NaN if that is not known
 * @param relaxations what it leaves out of the scenario, in sentences
 */
public record BoundFigures(double cost, double distance, List<String> relaxations) {
  /** False where no policy can carry the load, so that there is no bound. */
  public boolean carried() {
    return !Double.isNaN(cost);
  }
}
