package weir.toolkit;

import org.jspecify.annotations.Nullable;
import weir.api.Network;

/**
 * One node's links that have no move yet, counted from its first, and which is best for a queue.
 *
 * <p>Capacities seldom bind, and can only lower a gain. So links are compared without them, until a
 * chosen move turns out not to fit.
 */
final class OpenLinks {
  private final Layout layout;
  private final Round round;
  private final long mask;
  private final @Nullable Ranking ranking;

  /** By link: gain over squared weight while the capacity does not bind; 0 once it is struck. */
  private final double[] worth;

  private double mostWorth;
  private boolean careful;
  private int node;
  private int first;
  private int count;

  OpenLinks(Layout layout, Round round, long mask) {
    this.layout = layout;
    this.round = round;
    this.mask = mask;
    ranking = Ranking.paysOff(layout.network) ? new Ranking(layout, round) : null;
    worth = new double[layout.mostLinks];
  }

  /** Turns to a node, and returns its number of links. */
  int open(int at) {
    node = at;
    first = layout.firstLink[node];
    count = layout.firstLink[node + 1] - first;
    long least = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);
    for (int link = 0; link < count; link++) {
      worth[link] = round.linkPrice(first + link);
      long bits = Double.doubleToRawLongBits(worth[link]);
      least = bits < least ? bits : least;
    }
    // A loop of its own, so that the compiler is free to vectorise it.
    for (int link = 0; link < count; link++) {
      worth[link] = 0.25 / worth[link];
    }
    mostWorth = 0.25 / Double.longBitsToDouble(least);
    careful = mostWorth == Double.POSITIVE_INFINITY;
    if (ranking != null) {
      ranking.refresh();
    }
    return count;
  }

  boolean isOpen(int link) {
    return worth[link] != 0;
  }

  int farQueues(int link) {
    return layout.farQueues[first + link];
  }

  /** The key of the highest gain for a queue with this multiplier and stage. */
  long bestFor(double multiplier, int stage) {
    if (careful) {
      return bestWithinCapacity(multiplier, stage);
    }
    return ranking == null ? bestOfAll(multiplier, stage) : bestByRank(ranking, multiplier, stage);
  }

  /**
   * Sends from a queue and strikes the link. If false, nothing was sent, and the choice must be
   * made again.
   */
  boolean send(int link, int queue, double multiplier) {
    int stage = layout.stageAt[queue];
    double weight = weight(multiplier, stage, link);
    double load = 2 * weight * worth[link];
    double capacity = round.slot().linkCapacity(first + link);
    if (!(load < capacity && weight > Round.LEAST_WEIGHT)) {
      if (!careful) {
        careful = true;
        return false;
      }
      load = Math.min(load, capacity);
    }
    round
        .decision()
        .send(first + link, node * layout.queuesPerNode + queue, load * layout.perSize[stage]);
    worth[link] = 0;
    return true;
  }

  private long bestOfAll(double multiplier, int stage) {
    long best = 0;
    for (int link = 0; link < count; link++) {
      double weight = weight(multiplier, stage, link);
      best =
          PackedKeys.larger(
              best, PackedKeys.of(weight * Math.abs(weight) * worth[link], link, mask));
    }
    return best;
  }

  private long bestByRank(Ranking ranked, double multiplier, int stage) {
    double[] far = ranked.multiplier[stage];
    int[] farNode = ranked.node[stage];
    int[] linkTo = ranked.link[node];
    long best = 0;
    for (int rank = 0; rank < far.length; rank++) {
      double weight = (multiplier - far[rank]) * layout.perSize[stage];
      if (weight <= 0 || PackedKeys.of(weight * weight * mostWorth, mask, mask) < best) {
        break;
      }
      int link = linkTo[farNode[rank]];
      if (link != Network.NONE) {
        best = PackedKeys.larger(best, PackedKeys.of(weight * weight * worth[link], link, mask));
      }
    }
    return best;
  }

  private long bestWithinCapacity(double multiplier, int stage) {
    long best = 0;
    for (int link = 0; link < count; link++) {
      if (isOpen(link)) {
        double capacity = round.slot().linkCapacity(first + link);
        double gain =
            Round.gain(weight(multiplier, stage, link), round.linkPrice(first + link), capacity);
        best = Math.max(best, PackedKeys.of(gain, link, mask));
      }
    }
    return best;
  }

  private double weight(double multiplier, int stage, int link) {
    return (multiplier - round.values[farQueues(link) + stage]) * layout.perSize[stage];
  }
}
