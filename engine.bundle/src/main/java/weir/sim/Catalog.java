package weir.sim;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import weir.api.BadInputException;
import weir.api.PluginException;
import weir.api.PolicyProvider;

/**
 * The policies and other extensions on offer: the services of a framework, or the components that
 * the jars of a class path declare, and objects that were offered here.
 *
 * <p>Thread-safe. Lists are unmodifiable snapshots, and nothing is null. Only {@link #parameters}
 * and {@link #fault} run a plug-in's code, under a time limit.
 */
@ProviderType
public interface Catalog {
  /** The usable policies, sorted by name. */
  List<PolicyInfo> policies();

  /**
   * The policy of a name.
   *
   * @throws BadInputException if there is none; the message suggests the nearest name
   */
  PolicyInfo policy(String name);

  /**
   * The parameters that a policy declares.
   *
   * @throws BadInputException if there is no such policy
   * @throws PluginException if it fails to give them
   */
  List<ParameterInfo> parameters(String policy);

  /** Offers a policy, which may be a lambda, as {@link #offer(Class, Object)} does. */
  default String offer(PolicyProvider provider) {
    return offer(PolicyProvider.class, provider);
  }

  /**
   * Offers an object until it is withdrawn, with the properties of its annotation, if it has one.
   *
   * @param type the interface of an extension point
   * @return the name to ask for it by: the annotation's, or else one made from its class, with a
   *     number appended if that is taken. An object that is on offer already keeps its name
   * @throws BadInputException if the annotation's name is malformed
   * @throws IllegalArgumentException if the type is no extension point
   */
  <T> String offer(Class<T> type, T extension);

  /** Withdraws an object, if it is on offer, and returns once no run uses it. */
  void withdraw(Object extension);

  /** All registrations of all kinds, also the rejected ones, the oldest bundle's first. */
  List<ExtensionInfo> extensions();

  /**
   * Tries out a registration: activates it, and asks a policy for its parameters.
   *
   * @return what went wrong, in words that follow its name, such as "threw ..."; empty if nothing
   */
  Optional<String> fault(ExtensionInfo extension);
}
