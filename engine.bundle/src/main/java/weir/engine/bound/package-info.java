/** What no policy can beat: a certified lower bound on cost, and the greatest load. */
@Export
@NullMarked
package weir.engine.bound;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
