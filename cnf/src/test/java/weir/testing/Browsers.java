package weir.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Finds a browser. Tests that need one are skipped where there is none, but failed in CI. */
public final class Browsers implements ExecutionCondition {
  private static final List<String> NAMES =
      List.of("chromium", "chromium-browser", "google-chrome");

  static Optional<Path> find() {
    String chosen = System.getenv("WEIR_BROWSER");
    Stream<Path> candidates =
        chosen != null
            ? Stream.of(Path.of(chosen))
            : Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .flatMap(folder -> NAMES.stream().map(name -> Path.of(folder, name)));
    return candidates.filter(Files::isExecutable).findFirst();
  }

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (find().isPresent()) {
      return ConditionEvaluationResult.enabled("There is a browser");
    }
    String reason = "there is no Chromium on the PATH, or where WEIR_BROWSER says";
    if ("true".equals(System.getenv("CI"))) {
      throw new IllegalStateException("CI must run every test, but " + reason);
    }
    System.err.println("Skipped " + context.getDisplayName() + ": " + reason);
    return ConditionEvaluationResult.disabled(reason);
  }
}
