/** A simulation's queues and placement between two slots, with names for numbers. */
@NullMarked
package weir.engine.view;

import org.jspecify.annotations.NullMarked;
