/** The commands that look at a live run, and change nothing. */
@NullMarked
package weir.shell.live.show;

import org.jspecify.annotations.NullMarked;
