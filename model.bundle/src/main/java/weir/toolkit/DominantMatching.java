package weir.toolkit;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.api.Network;

/**
 * The greedy matching of a VM's queues to its resources, where no wire is shared.
 *
 * <p>It never sorts. A move that is the best for both its queue and its resource is one that the
 * greedy order would take, so it climbs from a queue to its best resource, and from there to that
 * one's best queue, until it finds such a move.
 *
 * <p>A <b>key</b> is a real number with an index in place of its lowest bits, so that one integer
 * maximum finds both.
 */
final class DominantMatching implements Matching {
  private static final double STRUCK = Double.NEGATIVE_INFINITY;

  private final Layout layout;
  private final Round round;
  private final double[] values;
  private final int[] farQueues;
  private final int[] stageAt;
  private final int[] outputAt;
  private final double[] perSize;
  private final long indexMask;

  /** The index that stands for the processor among the VM's links. */
  private final int processor;

  /** By the VM's queues, with one more that is always struck: the multiplier. */
  private final double[] source;

  /** By stage: the one of its two queues that weighs more on every link, and its multiplier. */
  private final int[] topQueue;

  private final double[] topSource;

  /** By the VM's queues: the key of the gain from processing it, or 0. */
  private final long[] processing;

  /** By the VM's links: gain over squared weight while the capacity does not bind; 0 if struck. */
  private final double[] worth;

  private final @Nullable Ranking ranking;
  private double mostWorth;
  private int node;
  private int firstQueue;
  private int firstLink;
  private int links;
  private int[] readyStages = {};

  DominantMatching(Layout layout, Round round) {
    this.layout = layout;
    this.round = round;
    values = round.values;
    farQueues = layout.farQueues;
    stageAt = layout.stageAt;
    perSize = layout.perSize;
    int spare = layout.queuesPerNode;
    outputAt =
        IntStream.range(0, perSize.length)
            .map(stage -> layout.network.outputQueue(0, stage))
            .map(at -> at == Network.NONE ? spare : at)
            .toArray();
    processor = 2 * Integer.highestOneBit(Math.max(layout.mostLinks, spare)) - 1;
    indexMask = processor;
    source = new double[spare + 1];
    source[spare] = STRUCK;
    topQueue = new int[perSize.length];
    topSource = new double[perSize.length];
    processing = new long[spare];
    ranking = Ranking.paysOff(layout.network) ? new Ranking(layout, round) : null;
    worth = new double[layout.mostLinks];
  }

  @Override
  public void match(int vm) {
    open(vm);
    // It is enough to exhaust the links or the queues, whichever are fewer.
    int starts = links <= stageAt.length ? links : 2;
    for (int link = 0; link < starts; ) {
      int queue = worth[link] == 0 ? Network.NONE : bestForLink(link);
      if (queue == Network.NONE) {
        link++;
      } else {
        climb(queue, link);
      }
    }
    for (int queue = 0; links > starts && queue < stageAt.length; queue++) {
      while (source[queue] != STRUCK) {
        climb(queue, Network.NONE);
      }
    }
    int queue = bestForProcessor();
    if (queue != Network.NONE) {
      process(queue);
    }
  }

  private void open(int vm) {
    node = vm;
    firstQueue = node * stageAt.length;
    firstLink = layout.firstLink[node];
    links = layout.firstLink[node + 1] - firstLink;
    for (int stage = 0; stage < outputAt.length; stage++) {
      boolean sink = layout.sinkAt[stage] == vm;
      int output = outputAt[stage];
      source[stage] = sink ? STRUCK : values[firstQueue + stage];
      source[output] = sink || output == stageAt.length ? STRUCK : values[firstQueue + output];
      processing[stage] = 0;
      rank(stage);
    }
    long most = 0;
    for (int link = 0; link < links; link++) {
      worth[link] = 0.25 / round.linkPrice(firstLink + link);
      most = larger(most, Double.doubleToRawLongBits(worth[link]));
    }
    mostWorth = Double.longBitsToDouble(most);
    if (ranking != null) {
      ranking.refresh();
    }
    readyStages = layout.stagesOf(round.ready[node]);
    double price = round.processorPrice(node);
    double capacity = round.slot().processorCapacity(node);
    for (int stage : readyStages) {
      processing[stage] =
          key(Round.gain(layout.processingWeight(values, node, stage), price, capacity), processor);
    }
  }

  /** Takes one move or strikes one queue, starting from the best queue for a resource, if any. */
  private void climb(int start, int startResource) {
    int queue = start;
    int resource = startResource;
    for (long reached = indexMask; ; ) {
      long best = Math.max(bestLinkFor(queue), processing[queue]);
      if (best <= indexMask) {
        strike(queue);
        return;
      }
      // In a tie the climb could go in a circle, and the move at hand is as good.
      if (index(best) == resource || best <= reached) {
        break;
      }
      resource = index(best);
      int rival = resource == processor ? bestForProcessor() : bestForLink(resource);
      if (rival == queue) {
        break;
      }
      queue = rival;
      reached = best | indexMask;
    }
    if (resource == processor) {
      process(queue);
    } else {
      send(queue, resource);
    }
  }

  private int bestForLink(int link) {
    int far = farQueues[firstLink + link];
    long best = 0;
    for (int stage = 0; stage < topSource.length; stage++) {
      best = larger(best, key((topSource[stage] - values[far + stage]) * perSize[stage], stage));
    }
    return best <= indexMask ? Network.NONE : topQueue[index(best)];
  }

  private int bestForProcessor() {
    long best = 0;
    for (int stage : readyStages) {
      best = larger(best, (processing[stage] & ~indexMask) | stage);
    }
    return best <= indexMask ? Network.NONE : index(best);
  }

  /**
   * The key of a queue's highest gain on a link. A capacity can only lower a gain, so it is checked
   * last.
   */
  private long bestLinkFor(int queue) {
    long best =
        ranking == null
            ? tryAllLinks(source[queue], stageAt[queue])
            : tryByRank(ranking, source[queue], stageAt[queue]);
    if (best <= indexMask) {
      return 0;
    }
    int link = index(best);
    double weight = weight(queue, link);
    double load = 2 * weight * worth[link];
    boolean unbound =
        weight > Round.LEAST_WEIGHT && load < round.slot().linkCapacity(firstLink + link);
    return unbound ? key(0.5 * weight * load, link) : bestLinkWithinCapacity(queue);
  }

  private long tryAllLinks(double from, int stage) {
    long best = 0;
    for (int link = 0; link < links; link++) {
      double drop = from - values[farQueues[firstLink + link] + stage];
      best = larger(best, key(drop * Math.abs(drop) * worth[link], link));
    }
    return best;
  }

  private long tryByRank(Ranking ranked, double from, int stage) {
    double[] far = ranked.multiplier[stage];
    int[] farNode = ranked.node[stage];
    int[] linkTo = ranked.link[node];
    long best = 0;
    for (int rank = 0; rank < far.length; rank++) {
      double drop = from - far[rank];
      if (drop <= 0 || key(drop * drop * mostWorth, processor) < best) {
        break;
      }
      int link = linkTo[farNode[rank]];
      if (link != Network.NONE) {
        best = larger(best, key(drop * drop * worth[link], link));
      }
    }
    return best;
  }

  private long bestLinkWithinCapacity(int queue) {
    long best = 0;
    for (int link = 0; link < links; link++) {
      if (worth[link] != 0) {
        double capacity = round.slot().linkCapacity(firstLink + link);
        best =
            Math.max(
                best,
                key(
                    Round.gain(weight(queue, link), round.linkPrice(firstLink + link), capacity),
                    link));
      }
    }
    return best;
  }

  private double weight(int queue, int link) {
    int stage = stageAt[queue];
    return (source[queue] - values[farQueues[firstLink + link] + stage]) * perSize[stage];
  }

  private void send(int queue, int link) {
    double free = 2 * weight(queue, link) * worth[link];
    double capacity = round.slot().linkCapacity(firstLink + link);
    round
        .decision()
        .send(
            firstLink + link,
            firstQueue + queue,
            (free < capacity ? free : capacity) * perSize[stageAt[queue]]);
    worth[link] = 0;
    strike(queue);
  }

  private void process(int stage) {
    round.process(node, stage);
    for (int other : readyStages) {
      processing[other] = 0;
    }
    strike(stage);
  }

  private void strike(int queue) {
    source[queue] = STRUCK;
    processing[queue] = 0;
    rank(stageAt[queue]);
  }

  private void rank(int stage) {
    int output = outputAt[stage];
    int top = source[output] > source[stage] ? output : stage;
    topQueue[stage] = top;
    topSource[stage] = source[top];
  }

  private long key(double number, int index) {
    return (Double.doubleToRawLongBits(number) & ~indexMask) | index;
  }

  private int index(long key) {
    return (int) (key & indexMask);
  }

  private static long larger(long best, long key) {
    return key > best ? key : best;
  }
}
