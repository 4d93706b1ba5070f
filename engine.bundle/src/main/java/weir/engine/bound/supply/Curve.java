package weir.engine.bound.supply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A resource's supply curve: the expected load that it takes at each Lagrange weight w, which is
 * what one unit of load earns.
 *
 * <p>In a slot with price p, the load that maximises the gain {@code w x − p x²} is {@code x =
 * min(w / (2p), capacity)}. For a constant price this is linear in w and then flat. For a price
 * that is uniform on [low, high], integrating over p gives a term in {@code w ln w} between the
 * weights {@code 2 × capacity × low} and {@code 2 × capacity × high}, where the capacity binds at
 * some prices only. So over any mixture of the two, the expected load is piecewise {@code flat +
 * linear × w − bend × w ln w}. The expected gain is its integral over w, with {@code offset} as the
 * constant of integration.
 */
final class Curve {
  /** A narrower range of prices counts as a constant, since dividing by its width loses digits. */
  private static final double NARROW = 1e-5;

  private static final int MAX_NEWTON_STEPS = 80;

  /** The coefficients from the weight {@code start} on. In a list of changes, their jumps there. */
  private record Piece(double start, double flat, double offset, double linear, double bend) {
    double load(double weight) {
      return flat + weight * (linear - bendTimesLog(weight));
    }

    double bendTimesLog(double weight) {
      return bend == 0 || weight == 0 ? 0 : bend * StrictMath.log(weight);
    }
  }

  private final Piece[] pieces;
  private final double[] startLoads;

  Curve(Mixture mixture) {
    List<Piece> changes = new ArrayList<>(List.of(new Piece(0, 0, 0, 0, 0)));
    mixture.shares().forEach((level, share) -> addChanges(level, share, changes));
    changes.sort(Comparator.comparingDouble(Piece::start));
    pieces = accumulate(changes);
    startLoads = Arrays.stream(pieces).mapToDouble(piece -> piece.load(piece.start)).toArray();
  }

  double load(double weight) {
    return pieceAt(weight).load(weight);
  }

  /** The derivative of the load. */
  double slope(double weight) {
    Piece piece = pieceAt(weight);
    return Math.max(0, piece.linear - piece.bend - piece.bendTimesLog(weight));
  }

  double gain(double weight) {
    Piece piece = pieceAt(weight);
    double square = piece.linear + piece.bend / 2 - piece.bendTimesLog(weight);
    return piece.offset + weight * (piece.flat + weight * square / 2);
  }

  /**
   * The least weight w with {@code load(w) + give × w ≥ target}, or failing that, the least one
   * that fills the capacity.
   */
  double solve(double target, double give, double guess) {
    if (target <= startLoads[0]) {
      return 0;
    }
    int index = 0;
    for (int above = pieces.length; above - index > 1; ) {
      int middle = (index + above) >>> 1;
      if (startLoads[middle] + give * pieces[middle].start <= target) {
        index = middle;
      } else {
        above = middle;
      }
    }
    Piece piece = pieces[index];
    if (piece.bend == 0) {
      double slope = piece.linear + give;
      return slope > 0 ? (target - piece.flat) / slope : piece.start;
    }
    return newton(piece, pieces[index + 1].start, target, give, guess);
  }

  /** Newton's method. The load is concave, so from below the root it converges monotonically. */
  private static double newton(Piece piece, double end, double target, double give, double guess) {
    double weight = guess > piece.start && guess < end ? guess : (piece.start + end) / 2;
    for (int step = 0; step < MAX_NEWTON_STEPS; step++) {
      double perWeight = piece.linear + give - piece.bendTimesLog(weight);
      double slope = Math.max(perWeight - piece.bend, Double.MIN_NORMAL);
      double next = weight + (target - piece.flat - weight * perWeight) / slope;
      next = Math.min(end, Math.max(next, Math.max(piece.start, weight / 1024)));
      if (Math.abs(next - weight) <= 1e-7 * weight) {
        return next;
      }
      weight = next;
    }
    return weight;
  }

  private Piece pieceAt(double weight) {
    int index = 0;
    for (int above = pieces.length; above - index > 1; ) {
      int middle = (index + above) >>> 1;
      if (pieces[middle].start <= weight) {
        index = middle;
      } else {
        above = middle;
      }
    }
    return pieces[index];
  }

  /**
   * Adds a level's breakpoints: where the capacity first binds at its lowest, and its highest
   * price.
   */
  private static void addChanges(Mixture.Level level, double share, List<Piece> changes) {
    double low = level.low();
    double high = level.high();
    double capacity = level.capacity();
    double mean = (low + high) / 2;
    double fullLoad = share * capacity;
    double fullCost = fullLoad * capacity * mean;
    if (high - low <= NARROW * high) {
      double linear = mean > 0 ? share / (2 * mean) : 0;
      changes.add(new Piece(2 * capacity * mean, fullLoad, -fullCost, -linear, 0));
      return;
    }
    double bend = share / (2 * (high - low));
    double flat = -2 * bend * capacity * low;
    double offset = -flat * capacity * low / 2;
    double linear = bend * (1 + StrictMath.log(2 * capacity * high));
    double linearBefore = low > 0 ? bend * StrictMath.log(high / low) : 0;
    changes.add(new Piece(2 * capacity * low, flat, offset, linear - linearBefore, bend));
    changes.add(
        new Piece(2 * capacity * high, fullLoad - flat, -fullCost - offset, -linear, -bend));
  }

  /**
   * Sums the jumps into pieces. {@code flat} and {@code offset} are 0 at the first weight and are
   * summed upwards. {@code linear} and {@code bend} are 0 at the last and are summed downwards.
   * That avoids subtracting large sums.
   */
  private static Piece[] accumulate(List<Piece> changes) {
    int count = changes.size();
    double[] linear = new double[count];
    double[] bend = new double[count];
    double openBends = 0;
    for (int i = count - 1; i > 0; i--) {
      Piece change = changes.get(i);
      openBends -= Math.signum(change.bend);
      linear[i - 1] = linear[i] - change.linear;
      bend[i - 1] = openBends == 0 ? 0 : bend[i] - change.bend;
    }
    List<Piece> pieces = new ArrayList<>();
    double flat = 0;
    double offset = 0;
    for (int i = 0; i < count; i++) {
      Piece change = changes.get(i);
      flat += change.flat;
      offset += change.offset;
      if (i + 1 == count || changes.get(i + 1).start > change.start) {
        pieces.add(new Piece(change.start, flat, offset, linear[i], bend[i]));
      }
    }
    return pieces.toArray(Piece[]::new);
  }
}
