/** The commands {@code compare} and {@code merge}. */
@NullMarked
package weir.shell.experiment;

import org.jspecify.annotations.NullMarked;
