/** Prices, capacities and arrivals as functions of a random stream and the slot alone. */
@Export
@NullMarked
package weir.model.value;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
