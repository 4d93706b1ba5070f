package weir.model.document.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import weir.api.BadInputException;
import weir.model.input.JsonAt;
import weir.value.ValueModel.Settings;

/** A model's settings, which remember the keys that it asked for. */
public final class JsonSettings implements Settings {
  private final JsonAt json;
  private final Map<String, Optional<JsonSettings>> asked = new LinkedHashMap<>();
  private final List<JsonSettings> items = new ArrayList<>();

  public JsonSettings(JsonAt json) {
    this.json = json;
  }

  /** Refuses any other key, which is most likely misspelt. */
  public void refuseUnasked() {
    if (json.element().isJsonObject()) {
      json.allowOnly(asked.keySet());
    }
    asked.values().forEach(part -> part.ifPresent(JsonSettings::refuseUnasked));
    items.forEach(JsonSettings::refuseUnasked);
  }

  @Override
  public Settings get(String key) {
    return find(key).orElseGet(() -> new JsonSettings(json.get(key)));
  }

  @Override
  public Optional<Settings> find(String key) {
    return asked.computeIfAbsent(key, it -> json.find(it).map(JsonSettings::new)).map(it -> it);
  }

  @Override
  public List<Settings> items() {
    if (!json.element().isJsonArray()) {
      throw KeyAdvice.expected(json, "a list in [ ]");
    }
    if (items.isEmpty()) {
      json.items().forEach(item -> items.add(new JsonSettings(item)));
    }
    return List.copyOf(items);
  }

  @Override
  public double number(double least, double most) {
    if (least == 0) {
      json.nonNegative();
    }
    return Read.between(json, least, most);
  }

  @Override
  public String text() {
    return json.text();
  }

  @Override
  public BadInputException problem(String message) {
    return Read.refuse(json, message);
  }
}
