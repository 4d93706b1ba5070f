package weir.observer;

import org.osgi.annotation.versioning.ConsumerType;
import weir.api.Network;

/**
 * The service that offers an observer, with the properties of {@link WeirObserver}. It is called
 * from many threads at once, so it should hold no state.
 */
@ConsumerType
public interface ObserverProvider {
  /** Makes an observer for one run, which shares nothing mutable with any other. */
  RunObserver create(Network network);
}
