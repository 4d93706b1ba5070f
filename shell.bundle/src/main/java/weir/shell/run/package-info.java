/** The {@code run} command, and how a run's result and history are shown. */
@NullMarked
package weir.shell.run;

import org.jspecify.annotations.NullMarked;
