/** Rules that turn measurements into a verdict on a claim. */
@NullMarked
package weir.shell.reproduce.claim;

import org.jspecify.annotations.NullMarked;
