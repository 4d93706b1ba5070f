package weir.toolkit;

/** Matches a VM's queues to its resources, and writes the moves. Each thread has its own. */
interface Matching {
  void match(int vm);
}
