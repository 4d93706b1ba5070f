package weir.model.topology;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import weir.model.scenario.Link;

/** Directed links between numbered nodes, without repeats, sorted by source and then by target. */
public final class Links {
  private final long[] keys;

  /** Takes over an array of {@link #key} values, which must be sorted and distinct. */
  public Links(long[] keys) {
    this.keys = keys;
  }

  public static Links of(List<Link> links) {
    return new Links(links.stream().mapToLong(link -> key(link.from(), link.to())).toArray());
  }

  static long key(int from, int to) {
    return (long) from << 32 | to;
  }

  public int count() {
    return keys.length;
  }

  public int from(int link) {
    return (int) (keys[link] >> 32);
  }

  public int to(int link) {
    return (int) keys[link];
  }

  /** The link from one node to another, or a negative number. */
  int find(int from, int to) {
    return Arrays.binarySearch(keys, key(from, to));
  }

  /** The links that leave a node. */
  IntStream leaving(int node) {
    return IntStream.range(first(node), first(node + 1));
  }

  /** The number of connected components among the first {@code nodes} nodes. */
  public int components(int nodes) {
    BitSet seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    int components = 0;
    for (int start = 0; start < nodes; start = seen.nextClearBit(start)) {
      components++;
      seen.set(start);
      for (open.push(start); !open.isEmpty(); ) {
        for (int next : leaving(open.pop()).map(this::to).toArray()) {
          if (!seen.get(next)) {
            seen.set(next);
            open.push(next);
          }
        }
      }
    }
    return components;
  }

  private int first(int node) {
    int found = find(node, 0);
    return found >= 0 ? found : -found - 1;
  }
}
