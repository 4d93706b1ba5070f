/** Runs scripts and typed lines in a Gogo session. */
@NullMarked
package weir.shell.gogo;

import org.jspecify.annotations.NullMarked;
