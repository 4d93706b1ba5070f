/** The {@code bound} command. */
@NullMarked
package weir.shell.bound;

import org.jspecify.annotations.NullMarked;
