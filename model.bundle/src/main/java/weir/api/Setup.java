package weir.api;

import org.osgi.annotation.versioning.ProviderType;

/** What a policy is made from. */
@ProviderType
public interface Setup {
  /** The network, which does not change while the policy lives. */
  Network network();

  /**
   * A parameter's value: the user's, or else its default.
   *
   * @throws IllegalArgumentException if the provider does not declare it, or it has no value
   */
  <T> T get(Parameter<T> parameter);

  /** Whether the user gave the parameter a value. */
  boolean isSet(Parameter<?> parameter);

  /** The run's seed. A policy that draws random numbers derives them from it and the slot. */
  long seed();

  /**
   * For an adapter: makes the policy that it adapts.
   *
   * @throws IllegalStateException if the policy being made is no adapter
   */
  Policy base();
}
