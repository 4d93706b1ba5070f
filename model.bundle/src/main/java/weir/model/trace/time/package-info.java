/** Dates and times as files spell them, and their place on one rising time line. */
@NullMarked
package weir.model.trace.time;

import org.jspecify.annotations.NullMarked;
