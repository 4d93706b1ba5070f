/** Runs that a person steers: stepped, played in the background, changed by hand and forked. */
@NullMarked
package weir.engine.live;

import org.jspecify.annotations.NullMarked;
