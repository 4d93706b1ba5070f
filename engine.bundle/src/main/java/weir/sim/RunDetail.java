package weir.sim;

import java.util.List;

/**
 * What a report draws of one run. It stands without the scenario.
 *
 * @param curve the whole run, thinned
 * @param marks swaps, faults and events
 */
public record RunDetail(
    long seed,
    long slots,
    long warmup,
    List<CurvePoint> curve,
    List<Mark> marks,
    List<VmUse> vms,
    List<LinkUse> links) {

  /** Something that happened at the start of a slot. */
  public record Mark(long slot, HistoryEntry.Kind kind, String text) {}

  /**
   * A VM, with its mean load after the warm-up.
   *
   * @param x NaN, like y, where the scenario gives no position
   * @param vnfs what its instances run at the end
   * @param down whether it is down at the end
   */
  public record VmUse(
      String name,
      String label,
      double x,
      double y,
      List<String> vnfs,
      boolean down,
      double load,
      double utilisation) {}

  /**
   * A directed link between two places in {@code vms}, with its mean load after the warm-up.
   *
   * @param down whether it, or a VM at its ends, is down at the end. Weir 1.0 did not store that
   */
  public record LinkUse(int from, int to, double load, double utilisation, boolean down) {}
}
