/** A simulation's queues and placement between two slots, with names for numbers. */
@Export
@NullMarked
package weir.engine.view;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
