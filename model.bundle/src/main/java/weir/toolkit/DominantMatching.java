package weir.toolkit;

import weir.api.Network;

/**
 * The greedy matching of a VM's queues to its resources, where every VM is a single node.
 *
 * <p>It never sorts. A move that is the best for both its queue and its resource is one that the
 * greedy order would take. So it climbs from a queue to its best resource, and from there to that
 * one's best queue, until it finds such a move.
 */
final class DominantMatching implements Matching {
  /** Where links outnumber queues, this many serve to find the heaviest queues first. */
  private static final int PROBES = 2;

  private final Round round;
  private final int[] stageAt;
  private final OpenQueues queues;
  private final OpenLinks links;

  /** The mask of all {@link PackedKeys}, which is also the index that stands for the processor. */
  private final long mask;

  DominantMatching(Layout layout, Round round) {
    this.round = round;
    stageAt = layout.stageAt;
    mask = PackedKeys.maskFor(Math.max(layout.mostLinks, layout.queuesPerNode));
    queues = new OpenQueues(layout, round, mask);
    links = new OpenLinks(layout, round, mask);
  }

  @Override
  public void match(int node) {
    queues.open(node);
    int count = links.open(node);
    // It is enough to exhaust the links or the queues, whichever are fewer.
    int starts = count <= stageAt.length ? count : PROBES;
    for (int link = 0; link < starts; ) {
      int queue = links.isOpen(link) ? queues.bestForLink(links.farQueues(link)) : Network.NONE;
      if (queue == Network.NONE) {
        link++;
      } else {
        climb(node, queue, link);
      }
    }
    for (int queue = 0; count > stageAt.length && queue < stageAt.length; queue++) {
      while (queues.isOpen(queue)) {
        climb(node, queue, Network.NONE);
      }
    }
    int queue = queues.bestForProcessor();
    if (queue != Network.NONE) {
      round.process(node, queue);
    }
  }

  /** Starts from a queue, which is the best for the given resource unless that is {@code NONE}. */
  private void climb(int node, int start, int startResource) {
    int queue = start;
    int resource = startResource;
    for (long reached = mask; ; ) {
      long best =
          Math.max(
              links.bestFor(queues.multiplier(queue), stageAt[queue]), queues.processing(queue));
      if (best <= mask) {
        queues.strike(queue);
        return;
      }
      // In a tie the climb could go round a cycle, and the move at hand is as good.
      if ((best & mask) == resource || best <= reached) {
        break;
      }
      resource = (int) (best & mask);
      int rival =
          resource == mask
              ? queues.bestForProcessor()
              : queues.bestForLink(links.farQueues(resource));
      if (rival == queue) {
        break;
      }
      queue = rival;
      reached = best | mask;
    }
    if (resource == mask) {
      round.process(node, queue);
      queues.strikeProcessor();
      queues.strike(queue);
    } else if (links.send(resource, queue, queues.multiplier(queue))) {
      queues.strike(queue);
    }
  }
}
