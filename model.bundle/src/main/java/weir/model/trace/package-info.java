/** Turns the traffic and price files that a scenario names into a value for every slot. */
@NullMarked
package weir.model.trace;

import org.jspecify.annotations.NullMarked;
