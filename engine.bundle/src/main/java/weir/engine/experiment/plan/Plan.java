package weir.engine.experiment.plan;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import weir.model.document.SettingValues;
import weir.sim.BoundEffort;

/**
 * All that an experiment runs and shows. It is plain data, which results folders store, so it can
 * be read without the scenario's files or the policies.
 *
 * <p>The work is numbered: each batch has one job for each seed.
 *
 * @param name the scenario's, without the folder that it lies in
 * @param scenario its JSON, with every setting applied but the varied ones
 * @param seeds how many
 * @param delays whether each service's percentiles of delay are measured
 * @param cells the rows of the result: for each combination, each policy
 */
public record Plan(
    String name,
    JsonObject scenario,
    List<Variation> variations,
    int seeds,
    BoundEffort bound,
    boolean delays,
    List<Variant> variants,
    List<Batch> batches,
    List<Cell> cells) {

  /** A bound takes about as long as a run of this many slots. */
  private static final int BOUND_SLOTS = 10_000;

  /**
   * The scenario under one combination of the varied scenario paths.
   *
   * @param inputs the SHA-256 of each file that it reads, by the path that it spells; and of each
   *     that its policies are given, as {@code POLICY:KEY=PATH}
   * @param boundBatch the batch that computes its bound; null where that is left out
   */
  public record Variant(
      Map<String, String> settings,
      int vms,
      int links,
      long firstSeed,
      long slots,
      long warmup,
      Map<String, String> inputs,
      @Nullable Integer boundBatch) {

    /** A measure of one run's work. */
    public double work() {
      return (double) slots * (vms + links);
    }
  }

  /**
   * One thing to compute on every seed.
   *
   * @param policy with all its parameters; null for the bound
   */
  public record Batch(int variant, @Nullable String policy) {}

  /**
   * One policy under one combination.
   *
   * @param policy what results call it: without the varied parameters, and with its adapter
   * @param vary the value of each varied path
   * @param ignored the varied paths that name a parameter which this policy lacks. Cells that
   *     differ only in these share a batch
   */
  public record Cell(String policy, Map<String, String> vary, List<String> ignored, int batch) {}

  public int jobs() {
    return batches.size() * seeds;
  }

  /** The job of a batch for the seed at a position from 0. */
  public int job(int batch, int position) {
    return batch * seeds + position;
  }

  public Batch batchOf(int job) {
    return batches.get(job / seeds);
  }

  public Variant variantOf(int job) {
    return variants.get(batchOf(job).variant());
  }

  public long seedOf(int job) {
    return variantOf(job).firstSeed() + job % seeds;
  }

  /** A measure of the time that a job takes. A bound converges, however long the runs are. */
  public double workOf(int job) {
    Variant variant = variantOf(job);
    boolean capped = batchOf(job).policy() == null && variant.slots() > BOUND_SLOTS;
    return capped ? variant.work() * BOUND_SLOTS / (double) variant.slots() : variant.work();
  }

  /** Whether a job is the first run of its batch, of which a report shows curves and loads. */
  public boolean isShowcase(int job) {
    return job % seeds == 0 && batchOf(job).policy() != null;
  }

  /** The policies as results call them, in their order. */
  public List<String> policies() {
    return cells.stream().map(Cell::policy).distinct().toList();
  }

  /** The hash of every file that some variant reads, by the path that the scenario spells. */
  public Map<String, String> inputs() {
    Map<String, String> inputs = new TreeMap<>();
    variants.forEach(variant -> inputs.putAll(variant.inputs()));
    return inputs;
  }

  /** A job in words: {@code dual, topology.mesh=7, seed 3}. */
  public String describe(int job) {
    Map<String, String> settings = variantOf(job).settings();
    return Objects.requireNonNullElse(batchOf(job).policy(), "the bound")
        + (settings.isEmpty() ? "" : ", " + SettingValues.describe(settings))
        + ", seed "
        + seedOf(job);
  }
}
