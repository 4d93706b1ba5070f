package weir.engine.catalog;

import java.time.Duration;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import weir.api.BadInputException;
import weir.api.Network;
import weir.api.Policy;
import weir.api.PolicyProvider;
import weir.api.WeirPolicy;
import weir.engine.guard.Watchdog;
import weir.sim.ParameterInfo;
import weir.sim.PolicyInfo;

/**
 * The policies on offer. Thread-safe. A provider's code runs only when its policy is asked for, and
 * never under this catalog's lock.
 */
@Component(service = PolicyCatalog.class)
public final class PolicyCatalog {
  private final @Nullable BundleContext context;
  private final IdentityHashMap<Object, Offer> registered = new IdentityHashMap<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private volatile Offers offers = Offers.among(List.of());

  /** A catalog outside a framework, to be filled with {@link #add}. */
  public PolicyCatalog() {
    context = null;
  }

  /** The catalog of a framework's services. */
  @Activate
  public PolicyCatalog(BundleContext context) {
    this.context = context;
  }

  @Reference(
      service = PolicyProvider.class,
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC)
  void bindProvider(ServiceReference<PolicyProvider> service) {
    Bundle bundle = service.getBundle();
    BundleContext framework = context;
    if (bundle != null && framework != null) {
      change(
          service,
          new Offer(
              FrameworkUtil.asMap(service.getProperties()),
              bundle.getBundleId(),
              Objects.requireNonNullElse(bundle.getSymbolicName(), bundle.getLocation()),
              bundle.getVersion().toString(),
              () -> framework.getService(service)));
    }
  }

  void unbindProvider(ServiceReference<PolicyProvider> service) {
    change(service, null);
  }

  /** Offers a provider whose class is annotated with {@link WeirPolicy}. */
  public PolicyCatalog add(PolicyProvider provider) {
    WeirPolicy about = provider.getClass().getAnnotation(WeirPolicy.class);
    if (about == null) {
      throw new IllegalArgumentException(provider.getClass() + " lacks @WeirPolicy");
    }
    return add(
        provider,
        Map.of(
            WeirPolicy.PREFIX_ + "name", about.name(),
            WeirPolicy.PREFIX_ + "summary", about.summary(),
            WeirPolicy.PREFIX_ + "instances", about.instances(),
            WeirPolicy.PREFIX_ + "adapter", about.adapter(),
            WeirPolicy.PREFIX_ + "lineup", about.lineup()));
  }

  /** Offers a provider with service properties. Its package stands in for a bundle. */
  public PolicyCatalog add(PolicyProvider provider, Map<String, ?> properties) {
    String bundle = provider.getClass().getPackageName();
    change(provider, new Offer(properties, -1, bundle, "0.0.0", () -> provider));
    return this;
  }

  /** Withdraws a provider that was added, and returns once no run uses it. */
  public void remove(PolicyProvider provider) {
    change(provider, null);
  }

  private void change(Object key, @Nullable Offer offer) {
    Offer gone;
    synchronized (registered) {
      gone = offer == null ? registered.remove(key) : registered.put(key, offer);
      Offers before = offers;
      Offers next = Offers.among(registered.values());
      next.byName().values().forEach(holder -> holder.setCurrent(true));
      offers = next;
      before.byName().forEach((name, old) -> old.setCurrent(old.equals(next.byName().get(name))));
    }
    listeners.forEach(Runnable::run);
    if (gone != null) {
      gone.release();
    }
  }

  /** Calls a listener after each change, while a withdrawn provider's bundle still works. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** The usable policies, by name. */
  public List<PolicyInfo> entries() {
    return offers.byName().values().stream().map(Offer::entry).toList();
  }

  public Optional<PolicyInfo> find(String name) {
    return Optional.ofNullable(offers.byName().get(name)).map(Offer::entry);
  }

  /** The policy of a name, or else a {@link BadInputException} with the nearest name. */
  public PolicyInfo entry(String name) {
    return offers.named(name).entry();
  }

  /** The registrations that cannot be used. A duplicate takes over when the name falls free. */
  public List<Rejection> rejected() {
    return offers.rejected();
  }

  /** The policies of a comparison that names none, in their order. */
  public List<PolicySpec> lineup() {
    return entries().stream()
        .filter(entry -> entry.lineup() > 0)
        .sorted(Comparator.comparingInt(PolicyInfo::lineup))
        .map(entry -> new PolicySpec(entry.name(), Map.of()))
        .toList();
  }

  /**
   * A policy's own parameters.
   *
   * @throws BrokenPolicyException if its provider fails to give them
   */
  public List<ParameterInfo> parameters(String name) {
    Offers now = offers;
    return new Resolver(now, Watchdog.DEFAULT_LIMIT)
        .parameters(now.named(name)).stream()
            .map(
                it ->
                    new ParameterInfo(
                        it.name(), it.type(), it.range(), it.defaultText(), it.help()))
            .toList();
  }

  /**
   * Tries out a registration, also one that is rejected, by asking it for its parameters.
   *
   * @throws BrokenPolicyException if its provider fails to give them
   */
  public void probe(PolicyInfo entry) {
    List<Offer> all;
    synchronized (registered) {
      all = List.copyOf(registered.values());
    }
    Resolver resolver = new Resolver(offers, Watchdog.DEFAULT_LIMIT);
    all.stream().filter(offer -> offer.entry().equals(entry)).forEach(resolver::parameters);
  }

  /**
   * Checks a request, and adds the adapter where one is needed.
   *
   * @param clusters whether some VM has several instances
   * @throws BadInputException for an unknown policy or parameter, or a value out of range
   * @throws BrokenPolicyException if a provider fails to give its parameters
   */
  public ResolvedPolicy resolve(PolicySpec spec, boolean clusters) {
    return resolve(spec, clusters, Watchdog.DEFAULT_LIMIT);
  }

  /** As {@link #resolve(PolicySpec, boolean)}, with another time limit for the providers. */
  public ResolvedPolicy resolve(PolicySpec spec, boolean clusters, Duration limit) {
    return new Resolver(offers, limit).resolve(spec, clusters);
  }

  /** Makes a policy for a caller that drives it itself, with no watchdog. */
  public Policy create(PolicySpec spec, Network network, long seed) {
    return resolve(spec, network.nodes() > network.vms()).create(network, seed);
  }
}
