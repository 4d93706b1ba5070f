/** Finds a command by name, parses its arguments, runs it and reports how it ended. */
@NullMarked
package weir.shell.dispatch;

import org.jspecify.annotations.NullMarked;
