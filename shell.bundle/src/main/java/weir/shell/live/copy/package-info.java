/** The commands that copy a live run: to a file, from one, or within the shell. */
@NullMarked
package weir.shell.live.copy;

import org.jspecify.annotations.NullMarked;
