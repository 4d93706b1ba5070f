/** Turns the traffic and price files that a scenario names into a value for every slot. */
@Export
@NullMarked
package weir.model.trace;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
