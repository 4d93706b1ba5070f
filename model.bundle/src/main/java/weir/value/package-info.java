/**
 * Models of traffic, prices and capacities, as {@link weir.value.ValueModel} services.
 *
 * <p>A model is called on any thread, also on several at once. A {@link weir.api.BadInputException}
 * from {@code create} refuses the settings. Anything else that it throws, a call that takes over 5
 * seconds, or a number that is negative or not finite, is reported as its fault, and leaves a run
 * at its last good slot. Nothing here takes or returns null.
 */
@Export
@Version("1.1.0")
@NullMarked
package weir.value;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
