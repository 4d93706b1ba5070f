package weir.model.value;

/**
 * Counter-based random numbers, with the SplitMix64 finaliser (Steele, Lea and Flood, 2014). There
 * is no generator state to store or share. Stored runs rely on these exact numbers.
 */
public final class Randomness {
  private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

  private Randomness() {}

  /** An independent key, derived from a parent key (or a seed) and a number. */
  public static long key(long parent, long number) {
    return mix(mix(parent + GOLDEN_GAMMA) + GOLDEN_GAMMA * number);
  }

  /** The key's draw with the given index: uniform in [0, 1). */
  public static double unit(long key, long index) {
    return Double.longBitsToDouble(mix(key + GOLDEN_GAMMA * index) >>> 12 | 0x3FFL << 52) - 1;
  }

  private static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
