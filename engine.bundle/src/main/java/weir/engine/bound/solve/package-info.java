/** The searches for the least cost and the greatest load, each with a proof from either side. */
@NullMarked
package weir.engine.bound.solve;

import org.jspecify.annotations.NullMarked;
