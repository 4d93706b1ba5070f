package weir.sim;

import java.util.List;
import java.util.Optional;
import weir.api.JsonResult;
import weir.model.text.JsonFields;

/** Whether a policy keeps its contract, check by check. */
public record Verification(String policy, List<CheckResult> checks) implements JsonResult {
  /**
   * The outcome of one check.
   *
   * @param reason where and how the policy fails it, if it does
   */
  public record CheckResult(String name, boolean passed, Optional<String> reason) {}

  /** Whether it passed all. */
  public boolean passed() {
    return checks.stream().allMatch(CheckResult::passed);
  }

  @Override
  public String toJson() {
    return new JsonFields()
        .put("policy", policy)
        .put("passed", passed())
        .put("checks", checks)
        .toJson();
  }
}
