/** A run's figures over time, in bounded memory, and the verdict on whether it has settled. */
@NullMarked
package weir.engine.metrics;

import org.jspecify.annotations.NullMarked;
