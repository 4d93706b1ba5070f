/** The prompt, with its history and tab completion. */
@NullMarked
package weir.shell.terminal;

import org.jspecify.annotations.NullMarked;
