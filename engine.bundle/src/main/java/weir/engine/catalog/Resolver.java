package weir.engine.catalog;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import weir.api.BadInputException;
import weir.api.BadInputException.Code;
import weir.api.Parameter;
import weir.api.PolicyProvider;
import weir.model.extension.Extension;
import weir.model.extension.Extensions;
import weir.model.input.Spelling;
import weir.model.input.UserFiles;

/** Checks what a user asked for against the offers, and divides its parameters among them. */
record Resolver(PolicyCatalog catalog, Duration limit) {

  ResolvedPolicy resolve(PolicySpec spec, boolean clusters) {
    Extension<PolicyProvider> offer = catalog.named(spec.name());
    if (offer.flag("adapter")) {
      return throughNamedAdapter(spec, offer);
    }
    Layer core = layer(offer, spec.parameters(), List.of());
    if (!clusters || offer.flag("instances")) {
      return new ResolvedPolicy(spec, spec.toString(), List.of(core));
    }
    Extension<PolicyProvider> adapter =
        catalog.registry().all(PolicyProvider.class).stream()
            .filter(it -> it.flag("adapter"))
            .min(Extensions.SENIORITY)
            .orElseThrow(() -> noAdapter(spec));
    Map<String, String> base = Map.of(baseOf(adapter).name(), spec.name());
    Map<String, String> both = new LinkedHashMap<>(base);
    spec.parameters().forEach(both::putIfAbsent);
    String label = new PolicySpec(adapter.name(), both).toString();
    return new ResolvedPolicy(spec, label, List.of(layer(adapter, base, List.of()), core));
  }

  private ResolvedPolicy throughNamedAdapter(PolicySpec spec, Extension<PolicyProvider> adapter) {
    List<String> ownNames = names(adapter);
    Map<String, String> own = new LinkedHashMap<>();
    Map<String, String> passedOn = new LinkedHashMap<>();
    spec.parameters()
        .forEach((key, value) -> (ownNames.contains(key) ? own : passedOn).put(key, value));
    Layer outer = layer(adapter, own, List.of());
    Parameter<?> key = baseOf(adapter);
    Extension<PolicyProvider> base = catalog.named(own.getOrDefault(key.name(), key.defaultText()));
    if (base.flag("adapter")) {
      throw new BadInputException(
          Code.CONFLICT,
          "policy." + key.name(),
          "Policy '%s': '%s' cannot be '%s', which is an adapter itself. Name a plain policy."
              .formatted(spec.name(), key.name(), base.name()));
    }
    return new ResolvedPolicy(
        spec, spec.toString(), List.of(outer, layer(base, passedOn, ownNames)));
  }

  private Layer layer(
      Extension<PolicyProvider> offer, Map<String, String> values, List<String> alsoKnown) {
    String policy = offer.name();
    List<String> names = names(offer);
    for (String key : values.keySet()) {
      if (!names.contains(key)) {
        List<String> known = Stream.concat(names.stream(), alsoKnown.stream()).toList();
        throw new BadInputException(
            Code.UNKNOWN_NAME,
            "policy." + key,
            "Policy '%s' has no parameter '%s'. %s"
                .formatted(
                    policy,
                    key,
                    known.isEmpty() ? "It takes none." : Spelling.suggest(key, known)));
      }
    }
    Layer layer = new Layer(offer, catalog.declared(offer, limit), values);
    for (Parameter<?> parameter : layer.parameters()) {
      String text = values.get(parameter.name());
      String path = "policy." + parameter.name();
      try {
        if (text != null && parameter.parse(text) instanceof Path file) {
          checkReadable(file);
        }
      } catch (IllegalArgumentException refused) {
        throw new BadInputException(
            Code.INVALID, path, offer + ": " + refused.getMessage() + ".", refused);
      } catch (BadInputException unreadable) {
        throw new BadInputException(
            Code.FILE,
            path,
            offer + ", '" + parameter.name() + "': " + unreadable.getMessage(),
            unreadable);
      }
    }
    return layer;
  }

  private static void checkReadable(Path file) {
    try {
      file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
      // A pipe or a device could not be read once for its hash and again by the policy.
      if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
        throw new IOException("it is neither a file nor a folder");
      }
    } catch (IOException e) {
      throw UserFiles.unreadable(file, e);
    }
  }

  static boolean namesPolicy(Parameter<?> parameter) {
    return parameter.type().equals("policy");
  }

  private List<String> names(Extension<PolicyProvider> offer) {
    return catalog.declared(offer, limit).stream().<String>map(Parameter::name).toList();
  }

  private Parameter<?> baseOf(Extension<PolicyProvider> adapter) {
    return catalog.declared(adapter, limit).stream()
        .filter(Resolver::namesPolicy)
        .findFirst()
        .orElseThrow();
  }

  private static BadInputException noAdapter(PolicySpec spec) {
    return new BadInputException(
        Code.UNSUPPORTED,
        "policy",
        ("Policy '%s' knows only one VNF per VM, and no adapter for VMs with several instances is"
                + " loaded. Load one, or set vms.instances to 1.")
            .formatted(spec.name()));
  }
}
