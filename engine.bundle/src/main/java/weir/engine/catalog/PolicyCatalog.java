package weir.engine.catalog;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import weir.api.BadInputException;
import weir.api.Network;
import weir.api.Parameter;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.WeirPolicy;
import weir.model.extension.BrokenExtensionException;
import weir.model.extension.Extension;
import weir.model.extension.ExtensionPoint;
import weir.model.extension.Extensions;
import weir.model.guard.PluginFault;
import weir.model.guard.Watchdog;
import weir.sim.Catalog;
import weir.sim.ExtensionInfo;
import weir.sim.ParameterInfo;
import weir.sim.PolicyInfo;

/**
 * The policies among the {@link Extensions}. Thread-safe. A provider's code runs only when its
 * policy is asked for.
 */
@Component(service = {PolicyCatalog.class, Catalog.class})
public final class PolicyCatalog implements Catalog {
  private final Extensions extensions;
  private final Map<Extension<?>, List<Parameter<?>>> declared =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** An empty catalog outside a framework, to be filled with {@link #add}. */
  public PolicyCatalog() {
    this(new Extensions());
  }

  @Activate
  public PolicyCatalog(@Reference Extensions extensions) {
    this.extensions = extensions;
  }

  /** The registry, which has the other kinds too. */
  public Extensions registry() {
    return extensions;
  }

  /** Offers a provider whose class is annotated with {@link WeirPolicy}. */
  public PolicyCatalog add(PolicyProvider provider) {
    if (!provider.getClass().isAnnotationPresent(WeirPolicy.class)) {
      throw new IllegalArgumentException(provider.getClass() + " lacks @WeirPolicy");
    }
    extensions.add(PolicyProvider.class, provider);
    return this;
  }

  /** Offers a provider with service properties. Its package stands in for a bundle. */
  public PolicyCatalog add(PolicyProvider provider, Map<String, ?> properties) {
    extensions.add(PolicyProvider.class, provider, properties);
    return this;
  }

  @Override
  public List<PolicyInfo> policies() {
    return extensions.all(PolicyProvider.class).stream().map(PolicyCatalog::describe).toList();
  }

  public Optional<PolicyInfo> find(String name) {
    return extensions.find(PolicyProvider.class, name).map(PolicyCatalog::describe);
  }

  @Override
  public PolicyInfo policy(String name) {
    return describe(named(name));
  }

  Extension<PolicyProvider> named(String name) {
    return extensions.named(PolicyProvider.class, name, "policy");
  }

  public static PolicyInfo describe(Extension<?> policy) {
    return new PolicyInfo(
        policy.id(),
        policy.name(),
        policy.text("summary"),
        policy.flag("instances"),
        policy.flag("adapter"),
        Math.max(0, policy.number("lineup")),
        policy.origin().id(),
        policy.origin().name(),
        policy.origin().version());
  }

  /** The policies of a comparison that names none, in their order. */
  public List<PolicySpec> lineup() {
    return policies().stream()
        .filter(policy -> policy.lineup() > 0)
        .sorted(Comparator.comparingInt(PolicyInfo::lineup))
        .map(policy -> new PolicySpec(policy.name(), Map.of()))
        .toList();
  }

  @Override
  public List<ParameterInfo> parameters(String name) {
    return declared(named(name), Watchdog.DEFAULT_LIMIT).stream()
        .map(it -> new ParameterInfo(it.name(), it.type(), it.range(), it.defaultText(), it.help()))
        .toList();
  }

  /** The parameters that a policy declares, asked for once. */
  List<Parameter<?>> declared(Extension<?> policy, Duration limit) {
    List<Parameter<?>> parameters = declared.get(policy);
    if (parameters == null) {
      try {
        parameters = Watchdog.call(limit, () -> askForParameters(policy));
      } catch (PluginFault fault) {
        throw new BrokenExtensionException(policy, fault);
      }
      declared.put(policy, parameters);
    }
    return parameters;
  }

  private static List<Parameter<?>> askForParameters(Extension<?> policy) {
    List<Parameter<?>> given = ((PolicyProvider) policy.service()).parameters();
    if (given == null || given.stream().anyMatch(Objects::isNull)) {
      throw new PluginFault("gave null for its parameters");
    }
    List<Parameter<?>> parameters = List.copyOf(given);
    Set<String> names = new HashSet<>();
    for (Parameter<?> parameter : parameters) {
      if (!names.add(parameter.name())) {
        throw new PluginFault("declares the parameter '" + parameter.name() + "' twice");
      }
    }
    if (policy.flag("adapter") && parameters.stream().filter(Resolver::namesPolicy).count() != 1) {
      throw new PluginFault("is an adapter, so it must declare exactly one Parameter.policy");
    }
    return parameters;
  }

  @Override
  public <T> String offer(Class<T> type, T extension) {
    return extensions.offer(type, extension).name();
  }

  @Override
  public void withdraw(Object extension) {
    extensions.remove(extension);
  }

  @Override
  public List<ExtensionInfo> extensions() {
    return extensions.registered().stream().map(this::describeAny).toList();
  }

  public ExtensionInfo describeAny(Extension<?> it) {
    return new ExtensionInfo(
        it.id(),
        it.point().noun(),
        it.name(),
        it.text("summary"),
        it.origin().id(),
        it.origin().name(),
        it.origin().version(),
        extensions.rejection(it).orElse(""));
  }

  @Override
  public Optional<String> fault(ExtensionInfo wanted) {
    for (Extension<?> extension : extensions.registered()) {
      if (extension.id() == wanted.id() && extension.point().noun().equals(wanted.kind())) {
        try {
          if (extension.point() == ExtensionPoint.POLICY) {
            declared(extension, Watchdog.DEFAULT_LIMIT);
          } else {
            extension.call(Watchdog.DEFAULT_LIMIT, service -> true);
          }
          return Optional.empty();
        } catch (BrokenExtensionException broken) {
          return Optional.ofNullable(broken.fault().getMessage());
        }
      }
    }
    return Optional.of("has been unloaded");
  }

  /**
   * Checks a request, and adds the adapter where one is needed.
   *
   * @param clusters whether some VM has several instances
   * @throws BadInputException for an unknown policy or parameter, or a value out of range
   * @throws BrokenExtensionException if a provider fails to give its parameters
   */
  public ResolvedPolicy resolve(PolicySpec spec, boolean clusters) {
    return resolve(spec, clusters, Watchdog.DEFAULT_LIMIT);
  }

  /** As {@link #resolve(PolicySpec, boolean)}, with another time limit for the providers. */
  public ResolvedPolicy resolve(PolicySpec spec, boolean clusters, Duration limit) {
    return new Resolver(this, limit).resolve(spec, clusters).requireFiles();
  }

  /** As {@link #resolve(PolicySpec, boolean)}, for a request whose files may be set later. */
  public ResolvedPolicy resolvePartly(PolicySpec spec, boolean clusters) {
    return new Resolver(this, Watchdog.DEFAULT_LIMIT).resolve(spec, clusters);
  }

  /** Makes a policy for a caller that drives it itself, with no watchdog. */
  public Policy create(PolicySpec spec, Network network, long seed) {
    return resolve(spec, network.nodes() > network.vms()).create(network, seed);
  }
}
