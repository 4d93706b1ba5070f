package weir.toolkit;

/**
 * Gives each resource its best move, whatever else that queue feeds. This minimises the Lagrangian.
 */
final class InclusiveMatching implements Matching {
  private final Offers offers;
  private final int queuesPerNode;
  private final boolean[] noneStruck;

  InclusiveMatching(Layout layout, Round round) {
    offers = new Offers(layout, round);
    queuesPerNode = layout.queuesPerNode;
    noneStruck = new boolean[layout.mostInstances * queuesPerNode];
  }

  @Override
  public void match(int vm) {
    int instances = offers.open(vm);
    for (int start = 0, end = 0; start < offers.realLinks(); start = end) {
      end = offers.endOfWire(start);
      long best = 0;
      for (int instance = 0; instance < instances; instance++) {
        int first = offers.firstLink(instance);
        best = Math.max(best, bestOf(instance, first + start, first + end));
      }
      sendIfAny(best);
    }
    for (int instance = 0; instance < instances; instance++) {
      int end = offers.firstLink(instance + 1);
      for (int free = offers.firstLink(instance) + offers.realLinks(); free < end; free++) {
        sendIfAny(bestOf(instance, free, free + 1));
      }
      long best = offers.bestForProcessor(instance, noneStruck);
      if (offers.hasGain(best)) {
        offers.process(best);
      }
    }
  }

  private long bestOf(int instance, int fromLink, int toLink) {
    long best = 0;
    for (int offset = 0; offset < queuesPerNode; offset++) {
      best = Math.max(best, offers.bestOf(instance, offset, fromLink, toLink));
    }
    return best;
  }

  private void sendIfAny(long offer) {
    if (offers.hasGain(offer)) {
      offers.send(offer);
    }
  }
}
