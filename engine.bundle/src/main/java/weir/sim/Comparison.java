package weir.sim;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import weir.api.JsonResult;
import weir.model.document.SettingValues;
import weir.model.text.JsonFields;

/** Policies on the same seeds, for each combination of the varied paths. Immutable. */
@ProviderType
public interface Comparison extends JsonResult {
  /**
   * The settled row with the least of a figure, among those that met the same traffic.
   *
   * @param figure {@code cost} or {@code delay}
   * @param tooCloseToCall the settled rivals that the paired seeds do not tell from it
   */
  record Winner(String figure, Row row, List<Row> tooCloseToCall) {
    /** Whether its lead is more than chance. One seed cannot show that. */
    public boolean isClear() {
      return tooCloseToCall.isEmpty() && row.runs() > 1;
    }
  }

  /**
   * A job without figures.
   *
   * @param policy empty for a bound
   * @param vary the varied settings of its scenario
   * @param job the job in words
   */
  record Failure(
      Optional<String> policy, Map<String, String> vary, long seed, String job, String message)
      implements JsonResult {
    @Override
    public String toJson() {
      return new JsonFields()
          .put("policy", policy)
          .put("vary", SettingValues.json(vary))
          .put("seed", seed)
          .put("message", message)
          .toJson();
    }
  }

  /**
   * What a results folder records of its making.
   *
   * @param inputs the SHA-256 of each file that was read, by its path
   * @param scenario its JSON, with every setting but the varied ones
   */
  record Provenance(
      Path folder,
      String recipe,
      String release,
      List<CodeVersion> code,
      Map<String, String> inputs,
      String scenario) {}

  /** The scenario's name, without its folder. */
  String scenario();

  /** How many seeds each row has. */
  int seeds();

  /** How much work went into the bound. */
  BoundEffort boundEffort();

  /** The values of each varied path, in their order. */
  Map<String, List<String>> variations();

  /**
   * The names of the observers' figures that some run has. A row lacks one unless all its runs have
   * it.
   */
  List<String> observed();

  /** For each combination, each policy. */
  List<Row> rows();

  /** The rows without those that repeat another, since their policy lacks a varied parameter. */
  List<Row> distinctRows();

  /** The rows of each combination. */
  List<List<Row>> byCombination();

  /** The distinct rows of each variant of the scenario, which compete with one another. */
  List<List<Row>> byVariant();

  /** Within each combination, each policy minus each that stands before it. */
  List<Difference> differences();

  /** Who wins on cost and on delay, in each variant in which some row has settled. */
  List<Winner> winners();

  /** The same in a sentence, and at most two more that limit it. */
  String answer();

  /** All that a reader of the rows has to know. */
  List<Caveat> caveats();

  /** How many runs and bounds it took. */
  int jobs();

  /** The jobs that failed, bounds too. */
  List<Failure> failures();

  /** Curves, placement and loads of a row's first seed. Only a results folder keeps them. */
  Optional<RunDetail> detail(Row row);

  /** How it was made, if it is kept in a folder. */
  Optional<Provenance> provenance();
}
