/** The commands that steer a live run. */
@NullMarked
package weir.shell.live;

import org.jspecify.annotations.NullMarked;
