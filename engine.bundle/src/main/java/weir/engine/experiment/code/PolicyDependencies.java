package weir.engine.experiment.code;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import weir.model.input.Hashes;
import weir.sim.Dependencies;
import weir.sim.PolicyInfo;

/** Finds what policies depend on. */
public final class PolicyDependencies {
  private PolicyDependencies() {}

  /** Those that some policies have now. Outside a framework they have none. */
  public static Dependencies of(List<PolicyInfo> policies) {
    return Code.IN_FRAMEWORK ? new FrameworkCode().dependencies(policies) : Dependencies.NONE;
  }

  /** Adds the files of a policy's parameters, as they are now. */
  public static Dependencies withFiles(Dependencies code, Map<String, Path> files) {
    Map<String, String> hashes = new HashMap<>();
    files.forEach((key, file) -> hashes.put(key, describe(file)));
    return new Dependencies(code.bundles(), code.properties(), hashes);
  }

  /** A file as {@link Dependencies#files} has it, wherever it lies. */
  public static String describe(Path file) {
    return file.getFileName() + ", hash " + Hashes.sha256(file).substring(0, 8);
  }
}
