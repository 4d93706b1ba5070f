package weir.engine.catalog;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import weir.api.Network;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.Setup;
import weir.model.extension.Extension;
import weir.model.guard.PluginFault;

/** One provider with its checked values: a policy, or the adapter around one. */
record Layer(
    Extension<PolicyProvider> offer, List<Parameter<?>> parameters, Map<String, String> values) {

  List<String> declared() {
    return parameters.stream().<String>map(Parameter::name).toList();
  }

  Stream<Parameter<?>> files() {
    return parameters.stream().filter(it -> it.type().equals("file"));
  }

  Policy create(Network network, long seed, @Nullable Supplier<Policy> base) {
    Policy policy = offer.service().create(new Given(this, network, seed, base));
    if (policy == null) {
      throw new PluginFault("returned null from create()");
    }
    return policy;
  }

  private record Given(Layer layer, Network network, long seed, @Nullable Supplier<Policy> inner)
      implements Setup {
    @Override
    public <T> T get(Parameter<T> parameter) {
      String name = parameter.name();
      if (!layer.declared().contains(name)) {
        throw new IllegalArgumentException("parameters() does not declare '" + name + "'");
      }
      String text = layer.values().get(name);
      if (text != null) {
        return parameter.parse(text);
      }
      return parameter
          .defaultValue()
          .orElseThrow(
              () -> new IllegalArgumentException("'" + name + "' has no value: ask isSet"));
    }

    @Override
    public boolean isSet(Parameter<?> parameter) {
      return layer.values().containsKey(parameter.name());
    }

    @Override
    public Policy base() {
      if (inner == null) {
        throw new IllegalStateException("only an adapter has a base");
      }
      return inner.get();
    }
  }
}
