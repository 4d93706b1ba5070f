/** What no policy can beat: a certified lower bound on cost, and the greatest load. */
@NullMarked
package weir.engine.bound;

import org.jspecify.annotations.NullMarked;
