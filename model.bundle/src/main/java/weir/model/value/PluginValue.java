package weir.model.value;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.model.extension.BrokenExtensionException;
import weir.model.extension.Extension;
import weir.model.guard.PluginFault;
import weir.model.guard.Watchdog;
import weir.model.text.Numbers;
import weir.value.Distribution;

/**
 * A plug-in's distribution, times a factor. Its code runs only under a watchdog. That is slow to
 * call, so each call works out many slots, which is possible because a draw depends on no state.
 */
public final class PluginValue implements Value, Distribution {
  private static final int MOST_AHEAD = 1 << 12;
  private static final long LONGEST_BATCH_NANOS = 20_000_000;
  private static final int TRIALS = 10_000;

  /** What is asked of the model once. Its JSON tells two uses of one model apart. */
  private record Model(
      Extension<?> extension,
      String json,
      Distribution code,
      double mean,
      List<Outcome> outcomes,
      boolean steady) {}

  private final Model model;
  private final double factor;
  private final Batches means;

  /** Runs the plug-in's code, so it needs a watchdog. */
  public static PluginValue of(Extension<?> extension, String json, Distribution code) {
    double mean = checked("stated the mean ", code.mean());
    List<Outcome> outcomes = List.copyOf(code.outcomes());
    double total = 0;
    double sum = 0;
    for (Outcome one : outcomes) {
      checked(
          "stated an outcome of the width ",
          one.high() - checked("stated the outcome ", one.low()));
      total += checked("stated the probability ", one.probability());
      sum += one.probability() * (one.low() + one.high()) / 2;
    }
    if (!outcomes.isEmpty() && (Math.abs(total - 1) > 1e-9 || sum > mean * (1 + 1e-9))) {
      throw new PluginFault(
          "stated outcomes whose probabilities add up to %s and whose mean is %s, where 1 and at most %s are due"
              .formatted(total, sum, mean));
    }
    try {
      boolean steady =
          code.getClass().getMethod("meanAt", long.class).getDeclaringClass() == Distribution.class;
      return new PluginValue(new Model(extension, json, code, mean, outcomes, steady), 1);
    } catch (NoSuchMethodException e) {
      throw new LinkageError("Every distribution has the method", e);
    }
  }

  private PluginValue(Model model, double factor) {
    this.model = model;
    this.factor = factor;
    means =
        new Batches(
            1, "in slot ", (slot, index) -> checked("stated the mean ", model.code.meanAt(slot)));
  }

  /**
   * Tries slot 0 for many VMs, and says so if their mean is clearly not the stated one. This runs
   * the plug-in's code, so it needs a watchdog.
   */
  public Optional<String> tryOut() {
    double[] draws =
        IntStream.range(0, TRIALS).mapToDouble(i -> draw(0, new Indexed(0, i))).toArray();
    if (IntStream.range(0, TRIALS).anyMatch(i -> draw(0, new Indexed(0, i)) != draws[i])) {
      throw new PluginFault(
          "drew two values from the same random numbers, so no run could be repeated");
    }
    double found = Arrays.stream(draws).sum() / TRIALS;
    double error =
        Math.sqrt(Arrays.stream(draws).map(x -> (x - found) * (x - found)).sum()) / TRIALS;
    double stated = checked("stated the mean ", model.code.meanAt(0));
    return Math.abs(found - stated) > Math.max(6 * error, stated / 10)
        ? Optional.of(
            "its draws for slot 0 average %s, but its model states %s. \"rate\" and the bound rely on what it states."
                .formatted(Numbers.of(found), Numbers.of(stated)))
        : Optional.empty();
  }

  public String name() {
    return model.extension.name();
  }

  /** Whether its expectation is the same in every slot. */
  public boolean isSteady() {
    return model.steady;
  }

  @Override
  public double mean() {
    return factor * model.mean;
  }

  @Override
  public double meanAt(long slot) {
    if (model.steady) {
      return mean();
    }
    synchronized (means) {
      return factor * means.get(slot);
    }
  }

  @Override
  public List<Outcome> outcomes() {
    return model.outcomes.stream()
        .map(it -> new Outcome(it.probability(), factor * it.low(), factor * it.high()))
        .toList();
  }

  @Override
  public double draw(long slot, Uniforms random) {
    return factor * checked("drew ", model.code.draw(slot, random));
  }

  @Override
  public Value times(double by) {
    return new PluginValue(model, factor * by);
  }

  @Override
  public Sampler sampler(long stream, int from, int to) {
    Batches draws =
        new Batches(
            to - from, "in slot ", (slot, index) -> draw(slot, new Indexed(stream, from + index)));
    return (slot, into) -> {
      int row = draws.rowOf(slot);
      System.arraycopy(draws.numbers, row, into, from, to - from);
    };
  }

  @Override
  public IntToDoubleFunction once(long stream) {
    Batches draws =
        new Batches(
            1,
            "for VM or link number ",
            (index, unused) -> draw(0, new Indexed(Randomness.key(stream, index), 0)));
    return draws::get;
  }

  private static double checked(String what, double number) {
    if (!(number >= 0 && Double.isFinite(number))) {
      throw new PluginFault(what + number + ", which is not a finite number of 0 or more");
    }
    return number;
  }

  /** Number 0 of a slot is the one that the built-in models use. */
  private record Indexed(long stream, int index) implements Uniforms {
    @Override
    public double get(long slot, int number) {
      long key = Randomness.key(stream, slot);
      return Randomness.unit(number == 0 ? key : Randomness.key(key, number), index);
    }
  }

  private interface Cell {
    double at(long slot, int index);
  }

  /** A row of numbers for each slot, worked out ahead. A fault shows only when its slot is due. */
  private final class Batches {
    private final int width;
    private final String place;
    private final Cell cell;
    private double[] numbers = {};
    private long first;
    private int rows;
    private @Nullable PluginFault fault;

    Batches(int width, String place, Cell cell) {
      this.place = place;
      this.width = width;
      this.cell = cell;
    }

    double get(long slot) {
      int row = rowOf(slot);
      return numbers[row];
    }

    /** Where a slot's row starts in {@link #numbers}. */
    int rowOf(long slot) {
      if (slot < first || slot >= first + rows + (fault == null ? 0 : 1)) {
        fill(slot, Math.max(1, Math.min(4 * rows, MOST_AHEAD / width)));
      }
      if (fault != null && slot == first + rows) {
        throw new BrokenExtensionException(model.extension, fault, place + slot);
      }
      return (int) (slot - first) * width;
    }

    private void fill(long from, int wanted) {
      // A thread that hangs is abandoned with this array, and may go on writing later rows.
      double[] next = new double[wanted * width];
      AtomicInteger done = new AtomicInteger();
      fault = null;
      try {
        model.extension.guard(
            Watchdog.DEFAULT_LIMIT,
            "",
            () -> {
              long started = System.nanoTime();
              for (int row = 0;
                  row < wanted && (row == 0 || System.nanoTime() - started < LONGEST_BATCH_NANOS);
                  row++) {
                for (int index = 0; index < width; index++) {
                  next[row * width + index] = cell.at(from + row, index);
                }
                done.set(row + 1);
              }
              return next;
            });
      } catch (BrokenExtensionException broken) {
        fault = broken.fault();
      } catch (BadInputException misplaced) {
        fault = PluginFault.of(misplaced);
      }
      numbers = next;
      first = from;
      rows = done.get();
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PluginValue that
        && factor == that.factor
        && model.extension.equals(that.model.extension)
        && model.json.equals(that.model.json);
  }

  @Override
  public int hashCode() {
    return Objects.hash(model.json, factor);
  }
}
