package weir.engine.sim;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** What one queue holds, first in line first: amounts, each with the slot in which it arrived. */
final class Parcels {
  private static final double[] EMPTY = {};

  private final int most;

  /** Pairs of arrival slot and amount, from {@link #head} to before {@link #tail}. */
  private double[] cells = EMPTY;

  private int head;
  private int tail;

  Parcels(int most) {
    this.most = most;
  }

  boolean isEmpty() {
    return head == tail;
  }

  double firstArrival() {
    return cells[head];
  }

  /** Takes up to an amount from the first parcel, and returns how much that was. */
  double take(double amount) {
    double first = cells[head + 1];
    if (first > amount) {
      cells[head + 1] = first - amount;
      return amount;
    }
    head += 2;
    return first;
  }

  /** Adds a parcel at the end. Returns false if others had to be merged to make room. */
  boolean add(double arrival, double amount) {
    if (!isEmpty() && cells[tail - 2] == arrival) {
      cells[tail - 1] += amount;
      return true;
    }
    boolean full = tail - head >= 2 * most;
    if (full) {
      mergeSmallNeighbours();
    }
    if (tail == cells.length) {
      int used = tail - head;
      double[] roomy = 2 * used >= cells.length ? new double[Math.max(8, 2 * used + 2)] : cells;
      System.arraycopy(cells, head, roomy, 0, used);
      cells = roomy;
      head = 0;
      tail = used;
    }
    cells[tail++] = arrival;
    cells[tail++] = amount;
    return !full;
  }

  /** Leaves at most half the parcels. A merged one has the mean arrival slot of its parts. */
  private void mergeSmallNeighbours() {
    double sum = 0;
    for (int cell = head; cell < tail; cell += 2) {
      sum += cells[cell + 1];
    }
    double largest = 4 * sum / most;
    int last = head;
    for (int cell = head + 2; cell < tail; cell += 2) {
      double together = cells[last + 1] + cells[cell + 1];
      if (together <= largest) {
        cells[last] += (cells[cell] - cells[last]) * (cells[cell + 1] / together);
        cells[last + 1] = together;
      } else {
        last += 2;
        cells[last] = cells[cell];
        cells[last + 1] = cells[cell + 1];
      }
    }
    tail = last + 2;
  }

  Parcels copy() {
    Parcels copy = new Parcels(most);
    copy.restore(cells().toArray());
    return copy;
  }

  DoubleStream cells() {
    return Arrays.stream(cells, head, tail);
  }

  int cellCount() {
    return tail - head;
  }

  void restore(double[] saved) {
    cells = saved;
    head = 0;
    tail = saved.length;
  }
}
