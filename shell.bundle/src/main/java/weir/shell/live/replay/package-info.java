/** A live run as a script that repeats it. */
@NullMarked
package weir.shell.live.replay;

import org.jspecify.annotations.NullMarked;
