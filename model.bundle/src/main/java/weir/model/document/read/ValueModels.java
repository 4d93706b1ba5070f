package weir.model.document.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.model.document.json.JsonSettings;
import weir.model.document.json.Kinds;
import weir.model.document.json.Read;
import weir.model.document.json.ScenarioKeys;
import weir.model.extension.Extension;
import weir.model.guard.PluginFault;
import weir.model.guard.Watchdog;
import weir.model.input.JsonAt;
import weir.model.plugin.Provider;
import weir.model.plugin.ScenarioPlugins;
import weir.model.value.Constant;
import weir.model.value.PluginValue;
import weir.model.value.Poisson;
import weir.model.value.Uniform;
import weir.model.value.Value;
import weir.value.Distribution;
import weir.value.ValueModel;

/** The random models that a value can name: the built-in ones, and those of plug-ins. */
public final class ValueModels {
  /** A draw takes time with the root of the mean. */
  private static final double LARGEST_POISSON_MEAN = 1e6;

  private static final List<Provider<ValueModel>> BUILT_IN =
      List.of(
          Provider.builtIn("uniform", ValueModels::uniform),
          Provider.builtIn(
              "poisson", mean -> new Poisson(mean.number(0, LARGEST_POISSON_MEAN), 1)));

  private final ScenarioPlugins plugins;
  private final Map<String, Provider<ValueModel>> models = new LinkedHashMap<>();

  public ValueModels(ScenarioPlugins plugins) {
    this.plugins = plugins;
    String[] reserved =
        ScenarioKeys.VALUE.keys().stream().flatMap(List::stream).toArray(String[]::new);
    plugins.all(ValueModel.class, BUILT_IN, reserved).forEach(it -> models.put(it.name(), it));
  }

  /** The kinds of value, with these models among them. */
  public Kinds kinds() {
    return new Kinds(
        Stream.concat(models.keySet().stream().map(List::of), ScenarioKeys.VALUE.keys().stream())
            .distinct()
            .toList());
  }

  Value read(String name, JsonAt json, Sources sources) {
    Provider<ValueModel> provider = Objects.requireNonNull(models.get(name));
    Provider.Call<ValueModel, Value> making =
        model -> make(model, provider.extension(), json, sources);
    return json.blamedFor(
        () -> plugins.use(provider, Watchdog.DEFAULT_LIMIT, "for " + json.where(), making));
  }

  private static Value make(
      ValueModel model, @Nullable Extension<?> plugin, JsonAt json, Sources sources) {
    JsonSettings settings = new JsonSettings(json);
    Distribution made = model.create(settings);
    if (made == null) {
      throw new PluginFault("returned null");
    }
    settings.refuseUnasked();
    if (plugin == null) {
      return made instanceof Poisson && made.mean() == 0 ? new Constant(0) : (Value) made;
    }
    PluginValue value = PluginValue.of(plugin, json.element().toString(), made);
    value.tryOut().ifPresent(doubt -> sources.warn(json.path() + ": " + doubt));
    return value;
  }

  private static Distribution uniform(ValueModel.Settings range) {
    List<ValueModel.Settings> ends = range.items();
    if (ends.size() != 2) {
      throw range.problem("expected a list of two, as in [LOW, HIGH].");
    }
    double low = ends.get(0).number(0, Read.LARGEST);
    double high = ends.get(1).number(0, Read.LARGEST);
    if (low > high) {
      throw range.problem("the low end is above the high end. Write [LOW, HIGH].");
    }
    return new Uniform(low, high);
  }
}
