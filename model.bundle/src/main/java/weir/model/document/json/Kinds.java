package weir.model.document.json;

import com.google.gson.JsonObject;
import java.util.List;
import weir.api.BadInputException.Code;
import weir.model.input.JsonAt;

/**
 * Objects that come in several kinds, of which one key says which.
 *
 * @param keys for each kind, the key that names it and then its other keys
 */
public record Kinds(List<List<String>> keys) {

  private List<String> names() {
    return keys.stream().map(kind -> kind.get(0)).toList();
  }

  /** The kind of an entry, after checking that all its keys belong to that kind. */
  public String of(JsonAt entry, String example) {
    if (!entry.element().isJsonObject()) {
      throw KeyAdvice.expected(entry, example);
    }
    List<List<String>> present = keys.stream().filter(kind -> entry.has(kind.get(0))).toList();
    if (present.size() > 1) {
      throw Read.refuse(
          Code.CONFLICT,
          entry,
          "'%s' and '%s' exclude each other. Keep one."
              .formatted(present.get(0).get(0), present.get(1).get(0)));
    }
    if (present.isEmpty()) {
      for (String key : entry.keys()) {
        if (keys.stream().noneMatch(kind -> kind.contains(key))) {
          throw KeyAdvice.unknown(entry, key, names());
        }
      }
      throw KeyAdvice.expected(entry, "one of the keys " + String.join(", ", names()));
    }
    KeyAdvice.allowOnly(entry, present.get(0));
    return present.get(0).get(0);
  }

  /** Before a kind's key is set in an object, removes what the object holds of other kinds. */
  void makeRoom(JsonObject object, String key) {
    for (List<String> kind : keys) {
      boolean namesKind = kind.get(0).equals(key) || (key.equals("links") && kind.contains(key));
      if (namesKind && !object.has(kind.get(0))) {
        boolean holdsOtherKind = names().stream().anyMatch(object::has);
        object.keySet().removeIf(other -> holdsOtherKind || !kind.contains(other));
      }
    }
  }
}
