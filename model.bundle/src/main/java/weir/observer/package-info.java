/**
 * What an observer of runs is written against.
 *
 * <p>A bundle offers an {@link weir.observer.ObserverProvider} service, named by {@link
 * weir.observer.WeirObserver}. Each run that starts while it is loaded asks it for one {@link
 * weir.observer.RunObserver}, which sees every slot and adds figures to the run's result and
 * series. Nothing here takes or returns null.
 */
@Export
@Version("1.1.0")
@NullMarked
package weir.observer;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
