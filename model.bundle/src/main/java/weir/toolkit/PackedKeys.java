package weir.toolkit;

/**
 * A <b>key</b> is a real number with an index in place of its lowest bits, so that one integer
 * maximum finds both. The key of a number that is not above 0 is at most the mask.
 */
final class PackedKeys {
  private PackedKeys() {}

  /** The mask that has room for the indices below a count, and for one more: itself. */
  static long maskFor(int count) {
    return 2L * Integer.highestOneBit(count) - 1;
  }

  static long of(double number, long index, long mask) {
    return (Double.doubleToRawLongBits(number) & ~mask) | index;
  }

  /**
   * Not {@link Math#max}: the JIT compiler picks a branch or a conditional move by this one's
   * profile.
   */
  static long larger(long best, long key) {
    return key > best ? key : best;
  }
}
