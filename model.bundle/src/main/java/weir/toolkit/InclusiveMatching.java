package weir.toolkit;

/**
 * Gives each resource its best move, whatever else that queue feeds. This minimises the Lagrangian.
 */
final class InclusiveMatching implements Matching {
  private final CandidateMoves candidates;
  private final int queuesPerNode;
  private final boolean[] noneStruck;

  InclusiveMatching(Layout layout, Round round) {
    candidates = new CandidateMoves(layout, round);
    queuesPerNode = layout.queuesPerNode;
    noneStruck = new boolean[layout.mostInstances * queuesPerNode];
  }

  @Override
  public void match(int vm) {
    int instances = candidates.open(vm);
    for (int start = 0, end = 0; start < candidates.realLinks(); start = end) {
      end = candidates.endOfWire(start);
      long best = 0;
      for (int instance = 0; instance < instances; instance++) {
        int first = candidates.firstLink(instance);
        best = Math.max(best, bestOf(instance, first + start, first + end));
      }
      sendIfAny(best);
    }
    for (int instance = 0; instance < instances; instance++) {
      int end = candidates.firstLink(instance + 1);
      for (int free = candidates.firstLink(instance) + candidates.realLinks(); free < end; free++) {
        sendIfAny(bestOf(instance, free, free + 1));
      }
      long best = candidates.bestForProcessor(instance, noneStruck);
      if (candidates.hasGain(best)) {
        candidates.process(best);
      }
    }
  }

  private long bestOf(int instance, int fromLink, int toLink) {
    long best = 0;
    for (int offset = 0; offset < queuesPerNode; offset++) {
      best = Math.max(best, candidates.bestOf(instance, offset, fromLink, toLink));
    }
    return best;
  }

  private void sendIfAny(long offer) {
    if (candidates.hasGain(offer)) {
      candidates.send(offer);
    }
  }
}
