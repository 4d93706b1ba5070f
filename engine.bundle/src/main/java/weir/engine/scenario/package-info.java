/** A scenario as the public API shows it. */
@NullMarked
package weir.engine.scenario;

import org.jspecify.annotations.NullMarked;
