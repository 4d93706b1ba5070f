package weir.engine.experiment.plan;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import weir.api.BadInputException;
import weir.engine.catalog.PolicyCatalog;
import weir.engine.catalog.PolicySpec;
import weir.engine.experiment.code.Code;
import weir.model.extension.Extension;
import weir.model.extension.ExtensionPoint;
import weir.model.input.Hashes;
import weir.observer.ObserverProvider;
import weir.sim.PolicyInfo;

/**
 * A plan, with what it takes to carry it out in this process.
 *
 * @param files where each of the plan's inputs lies
 * @param extensions the registrations that were checked; no other may run in their place
 */
public record Experiment(
    Plan plan,
    Variants scenarios,
    Map<String, Path> files,
    List<Extension<?>> extensions,
    List<String> warnings) {

  /** The policies among its extensions. */
  public List<PolicyInfo> policies() {
    return extensions.stream()
        .filter(it -> it.point() == ExtensionPoint.POLICY)
        .map(PolicyCatalog::describe)
        .toList();
  }

  /** The observers among them. */
  @SuppressWarnings("unchecked") // Each kind has one interface.
  public List<Extension<ObserverProvider>> observers() {
    return extensions.stream()
        .filter(it -> it.point() == ExtensionPoint.OBSERVER)
        .map(it -> (Extension<ObserverProvider>) it)
        .toList();
  }

  /** What the plan's inputs call the file of a policy's parameter. */
  static String inputOf(PolicySpec policy, String key) {
    return policy.name() + ":" + key + "=" + policy.parameters().get(key);
  }

  /**
   * A planned policy, with its files where they lie for this process.
   *
   * @throws BadInputException if one is no longer the file that was planned with
   */
  public PolicySpec locate(PolicySpec policy, Plan.Variant variant) {
    Map<String, Path> located = new HashMap<>();
    for (String key : policy.parameters().keySet()) {
      String input = inputOf(policy, key);
      Path file = files.get(input);
      if (file != null) {
        if (!Hashes.sha256(file).equals(variant.inputs().get(input))) {
          throw new BadInputException(
              BadInputException.Code.DAMAGED,
              "policy." + key,
              input + ": has changed since the experiment began. Put it back.");
        }
        located.put(key, file);
      }
    }
    return policy.withFiles(located);
  }

  /** The bundles that it runs on. */
  public Code code() {
    return new Code(extensions);
  }

  /** The scenario as a file that runs from any folder, since its paths are absolute. */
  public String scenarioFile() {
    JsonObject json = plan.scenario().deepCopy();
    anchor(json, scenarios.document(plan.variants().get(0)).directory());
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json) + "\n";
  }

  private static void anchor(JsonElement element, Path directory) {
    if (element instanceof JsonArray array) {
      array.forEach(item -> anchor(item, directory));
    } else if (element instanceof JsonObject object) {
      for (Map.Entry<String, JsonElement> member : object.entrySet()) {
        if (Set.of("file", "trace").contains(member.getKey())
            && member.getValue() instanceof JsonPrimitive reference) {
          Path path = directory.resolve(reference.getAsString());
          member.setValue(new JsonPrimitive(path.toAbsolutePath().toString()));
        } else {
          anchor(member.getValue(), directory);
        }
      }
    }
  }
}
