/** The slot loop: queues on flat arrays, the checks on a decision, and the bill. */
@NullMarked
package weir.engine.sim;

import org.jspecify.annotations.NullMarked;
