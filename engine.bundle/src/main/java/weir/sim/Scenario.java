package weir.sim;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import weir.api.JsonResult;

/**
 * A network with its traffic and prices. Immutable. Its content is checked, and its files are read,
 * when it is first used.
 */
@ProviderType
public interface Scenario extends JsonResult {
  /** The built-in name or the path that it was opened by. */
  String name();

  /** A copy with another value, as in {@code set("services.0.rate", "14")}. */
  default Scenario set(String path, String json) {
    return set(path + "=" + json);
  }

  /** The same, given as {@code PATH=JSON}. */
  Scenario set(String setting);

  /** What {@link Weir#scenario(String)} takes to open it from any folder. */
  String source();

  /** What has been set since it was opened, each as {@code PATH=JSON}. */
  List<String> settings();

  /** Sentences on what is legal but probably not meant, such as traffic that can never finish. */
  List<String> warnings();

  /** What was understood of it. */
  Description describe();

  /** Refuses a file to write to if the scenario, or a policy of its run, is read from there. */
  void checkOutput(Path file);

  /** The scenario file, with its defaults and settings filled in. */
  @Override
  String toJson();
}
