/** The command that shows what was understood of a scenario. */
@NullMarked
package weir.shell.describe;

import org.jspecify.annotations.NullMarked;
