package weir.model.document.json;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.model.document.json.SettingPath.Step;
import weir.model.input.Spelling;

/** Puts a value at a path of a scenario's JSON. A null removes what is there. */
public final class Assignment {
  private static final int LONGEST_PATH = 32;
  private static final Set<String> LISTS = Set.of("events", "ingress", "allowed", "initial");

  private final List<Step> steps;
  private final JsonElement value;
  private final Kinds kinds;

  private Assignment(List<Step> steps, JsonElement value, Kinds kinds) {
    this.kinds = kinds;
    this.steps = steps;
    this.value = value;
  }

  /** Changes {@code scenario}. A refusal leaves it to the caller to name the setting. */
  public static void apply(
      JsonObject scenario, SettingPath path, JsonElement value, Kinds kindsOfValue) {
    if (path.steps().size() > LONGEST_PATH) {
      throw new BadInputException(
          Code.TOO_LARGE,
          "",
          "the path is over the limit of " + LONGEST_PATH + " parts. No key lies that deep.");
    }
    new Assignment(path.steps(), value, kindsOfValue).inObject(scenario, 0);
  }

  /** What takes the place of {@code old}, to which the steps before {@code depth} lead. */
  private JsonElement changed(@Nullable JsonElement old, int depth) {
    if (depth == steps.size()) {
      return value.deepCopy();
    }
    JsonElement container =
        old == null || old.isJsonNull() || old.isJsonPrimitive() ? opened(old, depth) : old;
    if (container instanceof JsonArray array) {
      inArray(array, depth);
    } else {
      inObject(container.getAsJsonObject(), depth);
    }
    return container;
  }

  /** The container that a missing or plain value turns into, so that the path can go on. */
  private JsonElement opened(@Nullable JsonElement old, int depth) {
    if (LISTS.contains(role(depth - 1)) && steps.get(depth).name().matches("\\d+")) {
      return new JsonArray();
    }
    JsonObject object = new JsonObject();
    if (old instanceof JsonPrimitive vnf && role(depth - 2).equals("chain")) {
      object.add("vnf", vnf);
    }
    return object;
  }

  private void inObject(JsonObject object, int depth) {
    Step step = steps.get(depth);
    List<String> keys = step.every() ? List.copyOf(object.keySet()) : List.of(step.name());
    if (keys.isEmpty()) {
      throw nothingForStar(depth);
    }
    for (String key : keys) {
      if (depth == steps.size() - 1 && value.isJsonNull()) {
        remove(object, key);
        continue;
      }
      if (!value.isJsonNull() && depth == 1 && role(0).equals("topology")) {
        ScenarioKeys.TOPOLOGY.makeRoom(object, key);
      } else if (!value.isJsonNull() && ScenarioKeys.HOLDING_VALUE.contains(role(depth - 1))) {
        kinds.makeRoom(object, key);
      }
      object.add(key, changed(object.get(key), depth + 1));
    }
  }

  /** Removing what is not there is fine, unless its name shows that something else was meant. */
  private static void remove(JsonObject object, String key) {
    if (object.remove(key) == null && !ScenarioKeys.all().contains(key)) {
      List<String> near = object.isEmpty() ? ScenarioKeys.all() : List.copyOf(object.keySet());
      throw new BadInputException(
          Code.UNKNOWN_NAME,
          "",
          "there is no key " + Spelling.quote(key) + " to remove. " + Spelling.suggest(key, near));
    }
  }

  private void inArray(JsonArray array, int depth) {
    boolean last = depth == steps.size() - 1;
    if (steps.get(depth).every() && array.isEmpty()) {
      throw nothingForStar(depth);
    }
    int first = steps.get(depth).every() ? 0 : index(array, depth, last && !value.isJsonNull());
    for (int index = steps.get(depth).every() ? array.size() - 1 : first; index >= first; index--) {
      if (index == array.size()) {
        array.add(value.deepCopy());
      } else if (last && value.isJsonNull()) {
        array.remove(index);
      } else {
        array.set(index, changed(array.get(index), depth + 1));
      }
    }
  }

  /** An item is named by its index, or by its own name. The index after the last one appends. */
  private int index(JsonArray array, int depth, boolean mayAppend) {
    String name = steps.get(depth).name();
    if (name.matches("\\d{1,9}") && Integer.parseInt(name) < array.size() + (mayAppend ? 1 : 0)) {
      return Integer.parseInt(name);
    }
    Map<String, Integer> named = new LinkedHashMap<>();
    for (int index = 0; index < array.size(); index++) {
      if (array.get(index) instanceof JsonObject item
          && item.get("name") instanceof JsonPrimitive own) {
        named.put(own.getAsString(), index);
      }
    }
    Integer index = named.get(name);
    if (index == null) {
      String cure =
          array.isEmpty()
              ? "It is empty, so set the whole list."
              : "Use an index from 0 to " + (array.size() - 1) + ", or * for all.";
      throw new BadInputException(
          Code.UNKNOWN_NAME,
          "",
          "the list %s has no item '%s'. %s%s"
              .formatted(
                  pathTo(depth),
                  name,
                  cure,
                  (named.isEmpty() ? "" : " " + Spelling.suggest(name, named.keySet()))));
    }
    return index;
  }

  /** The key at a depth; empty where there is none, or it is the name of a VM or link. */
  private String role(int depth) {
    boolean isName = depth == 2 && steps.get(1).name().equals("each");
    return depth < 0 || isName ? "" : steps.get(depth).name();
  }

  private BadInputException nothingForStar(int depth) {
    return new BadInputException(
        Code.MISSING, "", pathTo(depth) + " has no entries for * to stand for. Name one instead.");
  }

  private String pathTo(int depth) {
    return SettingPath.spell(steps.subList(0, depth).stream().map(Step::name).toList());
  }
}
