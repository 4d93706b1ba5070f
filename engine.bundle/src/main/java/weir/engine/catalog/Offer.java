package weir.engine.catalog;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import weir.api.Parameter;
import weir.api.PolicyProvider;
import weir.api.WeirPolicy;
import weir.engine.guard.PolicyFault;
import weir.engine.guard.Watchdog;
import weir.sim.PolicyInfo;

/** A registered provider, which is fetched on first use and let go when it is withdrawn. */
final class Offer {
  private static final AtomicLong IDS = new AtomicLong();

  private final PolicyInfo entry;
  private final AtomicReference<@Nullable Source> source;
  private volatile boolean current;

  /** Gets the provider, which may run its constructor. */
  interface Fetcher {
    @Nullable PolicyProvider fetch();
  }

  private record Source(Fetcher fetcher, @Nullable List<Parameter<?>> parameters) {}

  Offer(Map<String, ?> properties, long bundleId, String bundle, String version, Fetcher fetcher) {
    String lineup = text(properties, "lineup");
    entry =
        new PolicyInfo(
            IDS.incrementAndGet(),
            text(properties, "name"),
            text(properties, "summary"),
            Boolean.parseBoolean(text(properties, "instances")),
            Boolean.parseBoolean(text(properties, "adapter")),
            lineup.matches("\\d{1,9}") ? Integer.parseInt(lineup) : 0,
            bundleId,
            bundle,
            version);
    source = new AtomicReference<>(new Source(fetcher, null));
  }

  private static String text(Map<String, ?> properties, String element) {
    Object value = properties.get(WeirPolicy.PREFIX_ + element);
    boolean plain = value instanceof String || value instanceof Boolean || value instanceof Number;
    return plain ? String.valueOf(value) : "";
  }

  PolicyInfo entry() {
    return entry;
  }

  /** Whether this is the offer that its name stands for. */
  boolean isCurrent() {
    return current;
  }

  void setCurrent(boolean now) {
    current = now;
  }

  void release() {
    source.set(null);
  }

  /** Runs the plug-in's code, so it needs a watchdog. */
  PolicyProvider provider() {
    PolicyProvider provider = source().fetcher().fetch();
    if (provider == null) {
      throw new PolicyFault("could not be activated: its constructor or activate method failed");
    }
    return provider;
  }

  /** The declared parameters, asked for once. */
  List<Parameter<?>> parameters(Duration limit) {
    Source known = source();
    List<Parameter<?>> parameters = known.parameters();
    if (parameters == null) {
      parameters = Watchdog.call(limit, this::askForParameters);
      source.compareAndSet(known, new Source(known.fetcher(), parameters));
    }
    return parameters;
  }

  private List<Parameter<?>> askForParameters() {
    List<Parameter<?>> declared = provider().parameters();
    if (declared == null || declared.stream().anyMatch(Objects::isNull)) {
      throw new PolicyFault("gave null for its parameters");
    }
    List<Parameter<?>> parameters = List.copyOf(declared);
    Set<String> names = new HashSet<>();
    for (Parameter<?> parameter : parameters) {
      if (!names.add(parameter.name())) {
        throw new PolicyFault("declares the parameter '" + parameter.name() + "' twice");
      }
    }
    if (entry.adapter() && parameters.stream().filter(Offer::namesPolicy).count() != 1) {
      throw new PolicyFault("is an adapter, so it must declare exactly one Parameter.policy");
    }
    return parameters;
  }

  static boolean namesPolicy(Parameter<?> parameter) {
    return parameter.type().equals("policy");
  }

  private Source source() {
    Source known = source.get();
    if (known == null) {
      throw new PolicyFault("has been unloaded");
    }
    return known;
  }
}
