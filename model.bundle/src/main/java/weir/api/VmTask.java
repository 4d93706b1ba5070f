package weir.api;

import org.osgi.annotation.versioning.ConsumerType;

/** Work on a range of VMs: see {@link Slot#forAllVms}. */
@ConsumerType
@FunctionalInterface
public interface VmTask {
  /** No more than this many parts run at once. */
  int MOST_LANES = 64;

  /**
   * Works on the VMs from {@code fromVm} to before {@code toVm}.
   *
   * @param lane below {@link #MOST_LANES}, and different for parts that run at the same time: an
   *     index for scratch space, on which results must not depend
   */
  void run(int lane, int fromVm, int toVm);
}
