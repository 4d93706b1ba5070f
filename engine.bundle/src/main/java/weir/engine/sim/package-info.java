/** The slot loop: queues on flat arrays, the checks on a decision, and the bill. */
@Export
@NullMarked
package weir.engine.sim;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
