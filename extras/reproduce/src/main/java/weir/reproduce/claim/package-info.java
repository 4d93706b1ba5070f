/** Rules that turn measurements into a verdict on a claim. */
@NullMarked
package weir.reproduce.claim;

import org.jspecify.annotations.NullMarked;
