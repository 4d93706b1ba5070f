/** The process: its arguments, its standard streams and its exit code. */
@NullMarked
package weir.shell.launch;

import org.jspecify.annotations.NullMarked;
