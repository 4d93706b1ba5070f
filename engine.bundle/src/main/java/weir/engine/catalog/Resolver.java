package weir.engine.catalog;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weir.api.BadInputException;
import weir.api.Parameter;
import weir.engine.guard.PolicyFault;
import weir.model.input.Spelling;

/** Checks what a user asked for against the offers, and divides its parameters among them. */
record Resolver(Offers offers, Duration limit) {

  ResolvedPolicy resolve(PolicySpec spec, boolean clusters) {
    Offer offer = offers.named(spec.name());
    if (offer.entry().adapter()) {
      return throughNamedAdapter(spec, offer);
    }
    Layer core = layer(offer, spec.parameters(), List.of());
    if (!clusters || offer.entry().instances()) {
      return new ResolvedPolicy(spec, spec.toString(), List.of(core));
    }
    Offer adapter = offers.adapter().orElseThrow(() -> noAdapter(spec));
    Map<String, String> base = Map.of(baseOf(adapter).name(), spec.name());
    Map<String, String> both = new LinkedHashMap<>(base);
    spec.parameters().forEach(both::putIfAbsent);
    String label = new PolicySpec(adapter.entry().name(), both).toString();
    return new ResolvedPolicy(spec, label, List.of(layer(adapter, base, List.of()), core));
  }

  private ResolvedPolicy throughNamedAdapter(PolicySpec spec, Offer adapter) {
    List<String> ownNames = names(adapter);
    Map<String, String> own = new LinkedHashMap<>();
    Map<String, String> passedOn = new LinkedHashMap<>();
    spec.parameters()
        .forEach((key, value) -> (ownNames.contains(key) ? own : passedOn).put(key, value));
    Layer outer = layer(adapter, own, List.of());
    Parameter<?> key = baseOf(adapter);
    Offer base = offers.named(own.getOrDefault(key.name(), key.defaultText()));
    if (base.entry().adapter()) {
      throw new BadInputException(
          "Policy '%s': '%s' cannot be '%s', which is an adapter itself. Name a plain policy."
              .formatted(spec.name(), key.name(), base.entry().name()));
    }
    return new ResolvedPolicy(
        spec, spec.toString(), List.of(outer, layer(base, passedOn, ownNames)));
  }

  private Layer layer(Offer offer, Map<String, String> values, List<String> alsoKnown) {
    String policy = offer.entry().name();
    List<String> names = names(offer);
    for (String key : values.keySet()) {
      if (!names.contains(key)) {
        List<String> known = Stream.concat(names.stream(), alsoKnown.stream()).toList();
        throw new BadInputException(
            "Policy '%s' has no parameter '%s'. %s"
                .formatted(
                    policy,
                    key,
                    known.isEmpty() ? "It takes none." : Spelling.suggest(key, known)));
      }
    }
    for (Parameter<?> parameter : parameters(offer)) {
      String text = values.get(parameter.name());
      try {
        if (text != null) {
          parameter.parse(text);
        }
      } catch (IllegalArgumentException refused) {
        throw new BadInputException(
            "Policy '" + policy + "': " + refused.getMessage() + ".", refused);
      }
    }
    return new Layer(offer, names, values);
  }

  List<Parameter<?>> parameters(Offer offer) {
    try {
      return offer.parameters(limit);
    } catch (PolicyFault fault) {
      throw new BrokenPolicyException(offer.entry().name(), fault);
    }
  }

  private List<String> names(Offer offer) {
    return parameters(offer).stream().<String>map(Parameter::name).toList();
  }

  private Parameter<?> baseOf(Offer adapter) {
    return parameters(adapter).stream().filter(Offer::namesPolicy).findFirst().orElseThrow();
  }

  private static BadInputException noAdapter(PolicySpec spec) {
    return new BadInputException(
        ("Policy '%s' knows only one VNF per VM, and no adapter for VMs with several instances is"
                + " loaded. Load one, or set vms.instances to 1.")
            .formatted(spec.name()));
  }
}
