/** The commands {@code compare}, {@code merge} and {@code report}. */
@NullMarked
package weir.shell.experiment;

import org.jspecify.annotations.NullMarked;
