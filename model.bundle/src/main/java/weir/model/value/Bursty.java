package weir.model.value;

/**
 * A base value modulated by a stationary two-state Markov chain, one for each index. The base's
 * mean is kept.
 *
 * @param ratio how many times higher the value is in a burst than between bursts
 * @param burstSlots the mean length of a burst, at least 2
 * @param calmSlots the mean time between bursts, at least 2
 */
public record Bursty(Value base, double ratio, double burstSlots, double calmSlots)
    implements Value {
  /** The share of slots that lie in a burst. */
  public double burstShare() {
    return burstSlots / (burstSlots + calmSlots);
  }

  /** The factor on the base value between bursts. */
  public double calmFactor() {
    return 1 / (1 + burstShare() * (ratio - 1));
  }

  @Override
  public double mean() {
    return base.mean();
  }

  @Override
  public double meanAt(long slot) {
    return base.meanAt(slot);
  }

  @Override
  public Value times(double factor) {
    return new Bursty(base.times(factor), ratio, burstSlots, calmSlots);
  }

  @Override
  public Sampler sampler(long stream, int from, int to) {
    Sampler inner = base.sampler(Randomness.key(stream, -1), from, to);
    long chain = Randomness.key(stream, -2);
    double calm = calmFactor();
    boolean[] bursting = new boolean[to - from];
    return new Sampler() {
      private long known = Long.MIN_VALUE;

      @Override
      public void draw(long slot, double[] into) {
        inner.draw(slot, into);
        for (int i = from; i < to; i++) {
          bursting[i - from] = isBursting(chain, i, slot, known, bursting[i - from]);
          into[i] *= bursting[i - from] ? calm * ratio : calm;
        }
        known = slot;
      }
    };
  }

  /**
   * Each slot either forces a state or keeps the one before, so looking back to the last forcing
   * slot gives the state without any stored history.
   */
  private boolean isBursting(long chain, int index, long slot, long known, boolean stateAtKnown) {
    for (long t = slot; t != known; t--) {
      double draw = Randomness.unit(Randomness.key(chain, t), index);
      if (draw < 1 / calmSlots + 1 / burstSlots) {
        return draw < 1 / calmSlots;
      }
    }
    return stateAtKnown;
  }
}
