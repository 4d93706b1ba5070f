package weir.sim;

import java.util.Optional;

/**
 * One instance of a VM, between two slots.
 *
 * @param vm the VM's number in the scenario
 * @param vnf what it has or is installing, if anything
 * @param installing the slots for which an installation still idles it
 * @param backlog what its queues hold, and what is in flight to them
 */
public record NodeState(
    String name, int vm, Optional<String> vnf, int installing, boolean up, double backlog) {}
