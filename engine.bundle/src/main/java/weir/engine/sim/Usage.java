package weir.engine.sim;

import java.util.List;

/**
 * What the cost was spent on and how busy each resource was, as means per slot.
 *
 * @param slots those that were measured: after the warm-up, or all while it lasts
 * @param installs the changes of VNF per slot
 * @param vms in the scenario's order
 * @param links in the scenario's order
 */
public record Usage(
    long slots,
    double processingCost,
    double routingCost,
    double installationCost,
    double installs,
    List<Resource> vms,
    List<Resource> links) {
  /**
   * A VM's processors together, or a link.
   *
   * @param utilisation the mean of load over capacity, from 0 to 1; a slot without capacity counts
   *     as 0
   */
  public record Resource(double load, double utilisation) {}
}
