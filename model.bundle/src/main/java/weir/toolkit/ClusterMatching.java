package weir.toolkit;

/**
 * The greedy matching of a VM's queues to its resources, where instances share wires. All instances
 * bid at once, so no queue is struck out for a link that it then loses.
 */
final class ClusterMatching implements Matching {
  private final CandidateMoves candidates;
  private final int queuesPerNode;
  private final boolean[] struck;

  /** The best offers when last looked at. They can only have fallen since. */
  private final long[] ofQueue;

  private final long[] ofProcessor;
  private final long[] ofInstance;

  ClusterMatching(Layout layout, Round round) {
    candidates = new CandidateMoves(layout, round);
    queuesPerNode = layout.queuesPerNode;
    struck = new boolean[layout.mostInstances * queuesPerNode];
    ofQueue = new long[struck.length];
    ofProcessor = new long[layout.mostInstances];
    ofInstance = new long[layout.mostInstances];
  }

  @Override
  public void match(int vm) {
    int instances = candidates.open(vm);
    for (int instance = 0; instance < instances; instance++) {
      for (int offset = 0; offset < queuesPerNode; offset++) {
        struck[instance * queuesPerNode + offset] = false;
        ofQueue[instance * queuesPerNode + offset] = bestLink(instance, offset);
      }
      ofProcessor[instance] = candidates.bestForProcessor(instance, struck);
      ofInstance[instance] = bestAt(instance);
    }
    while (true) {
      int leader = 0;
      for (int instance = 1; instance < instances; instance++) {
        leader = ofInstance[instance] > ofInstance[leader] ? instance : leader;
      }
      if (!candidates.hasGain(ofInstance[leader])) {
        return;
      }
      takeOrRenew(leader, ofInstance[leader]);
      ofInstance[leader] = bestAt(leader);
    }
  }

  private void takeOrRenew(int instance, long offer) {
    int queue = candidates.queueOf(offer);
    if (offer == ofProcessor[instance]) {
      if (struck[queue]) {
        ofProcessor[instance] = candidates.bestForProcessor(instance, struck);
        return;
      }
      candidates.process(offer);
      ofProcessor[instance] = 0;
    } else if (candidates.isLinkOpen(offer)) {
      candidates.send(offer);
    } else {
      ofQueue[queue] = bestLink(instance, queue - instance * queuesPerNode);
      return;
    }
    struck[queue] = true;
    ofQueue[queue] = 0;
  }

  private long bestLink(int instance, int offset) {
    int first = candidates.firstLink(instance);
    int free = first + candidates.realLinks();
    return Math.max(
        candidates.bestOf(instance, offset, first, free),
        candidates.bestOf(instance, offset, free, candidates.firstLink(instance + 1)));
  }

  private long bestAt(int instance) {
    long best = ofProcessor[instance];
    for (int queue = instance * queuesPerNode; queue < (instance + 1) * queuesPerNode; queue++) {
      best = Math.max(best, ofQueue[queue]);
    }
    return best;
  }
}
