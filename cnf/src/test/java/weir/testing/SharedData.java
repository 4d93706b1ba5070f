package weir.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Public data sets, which lie beside the checkout because their licences keep them out of it. */
public final class SharedData implements ExecutionCondition {
  private static final Path FOLDER =
      Path.of(System.getProperty("weir.checkout", "."))
          .toAbsolutePath()
          .resolve("../shared/data")
          .normalize();

  public static Path path(String relative) {
    return FOLDER.resolve(relative);
  }

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (Files.isDirectory(FOLDER)) {
      return ConditionEvaluationResult.enabled("The public data sets are there");
    }
    String reason = "the public data sets are not in " + FOLDER;
    if ("true".equals(System.getenv("CI"))) {
      throw new IllegalStateException("CI must run every test, but " + reason);
    }
    System.err.println("Skipped " + context.getDisplayName() + ": " + reason);
    return ConditionEvaluationResult.disabled(reason);
  }
}
